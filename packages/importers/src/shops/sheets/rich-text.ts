import { isTrue, type Attributes } from './xml.js';

/** A run of a cell's text. Without `isStruck`, the cell's own font decides. */
export interface TextRun {
  text: string;
  isStruck?: boolean;
}

/** Collects the runs of a shared or inline string, from the events of its XML. */
export class RunCollector {
  private runs: TextRun[] = [];
  private isStruck: boolean | undefined;

  open(name: string, { val = '1' }: Attributes): void {
    if (name === 'rPr') this.isStruck = false;
    if (name === 'strike') this.isStruck = isTrue(val);
  }

  close(name: string, text: string, path: readonly string[]): void {
    // A phonetic run is a reading aid, and no part of the text.
    if (name !== 't' || path.includes('rPh')) return;
    this.runs.push({ text, isStruck: this.isStruck });
    this.isStruck = undefined;
  }

  take(): TextRun[] {
    const { runs } = this;
    this.runs = [];
    return runs;
  }
}
