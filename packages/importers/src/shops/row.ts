export interface Row {
  line: number;
  /** Up to the last that is not empty. */
  cells: string[];
  /** How many cells there are, empty ones included. */
  width: number;
}
