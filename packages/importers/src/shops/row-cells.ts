import { quote } from '@tikrq/indoor-graph';
import { DITTO } from './cells.js';
import type { ListLog, ListPlace } from './log.js';
import type { Cell, Row } from './sheets/sheet.js';
import type { Table } from './layout/table.js';

/** What people and spreadsheets put in a cell that they have nothing for. */
const NO_VALUE = /^(?:[-–—?]|n\/a|n\.a\.|k\. ?a\.|tb[acd]|null)$/i;

/** The cells of one row. It remembers which were used and why the others were not, so that none is passed over. */
export class RowCells {
  readonly row: Row;
  readonly table: Table;
  private readonly log: ListLog;
  /** Why a cell is not used; `true` if it is. */
  private readonly outcomes = new Map<number, string | true>();

  constructor(table: Table, row: Row, log: ListLog) {
    this.table = table;
    this.row = row;
    this.log = log;
  }

  get place(): ListPlace {
    return { sheet: this.table.sheet.name, line: this.row.line };
  }

  /** The cell as it stands. Looking at it does not count as using it. */
  peek(at: number | undefined): Cell | undefined {
    return at === undefined ? undefined : this.row.cells[at];
  }

  /** Replaces each ditto mark by the cell above. A shop may be called "Ditto", and only a number or hours cannot be `"`. */
  resolveDittos(above: Row | undefined, takesQuote: (at: number) => boolean): void {
    const nameAt = this.table.header.columns.get('name');
    this.row.cells.forEach((cell, at) => {
      if (!cell || (at === nameAt && /[a-z]/i.test(cell.text))) return;
      if (!DITTO.test(cell.text) && !(/^["“”]$/.test(cell.text) && takesQuote(at))) return;
      const repeated = above?.cells[at];
      this.row.cells[at] = repeated
        ? { ...repeated, mergedFrom: 'above' }
        : { ...cell, fault: 'there is no cell above it to repeat. Type the value.' };
    });
  }

  /** The cell, if it holds a value. From here on it counts as used, unless it is refused. `label` names it in warnings. */
  take(at: number | undefined, label: string): Cell | undefined {
    const cell = this.peek(at);
    if (!cell || at === undefined) return undefined;
    if (cell.struck === 'all') return this.refuse(at, label, 'it is struck through.');
    if (cell.fault) return this.refuse(at, label, cell.fault);
    if (!cell.stored && NO_VALUE.test(cell.text)) return void this.outcomes.set(at, 'it stands for no value');
    if (cell.struck)
      this.warn(`The ${label} cell is read as ${quote(cell.text)}, without what is struck through.`);
    this.outcomes.set(at, true);
    return cell;
  }

  use(at: number | undefined): void {
    if (at !== undefined) this.outcomes.set(at, true);
  }

  isUsed(at: number | undefined): boolean {
    return this.peek(at) !== undefined && this.outcomes.get(at as number) === true;
  }

  /** Marks a cell as not used, with a warning. `why` is a sentence that starts in lower case. */
  refuse(at: number, label: string, why: string): undefined {
    this.warn(`The ${label} cell ${quote(this.peek(at)?.text ?? '')} is not used: ${why}`);
    this.leave(at, why.split(/\. |\.$/, 1)[0]);
  }

  /** Marks a cell as not used, where a warning about something else has told of it. */
  leave(at: number, reason: string): void {
    this.outcomes.set(at, reason);
  }

  warn(message: string): void {
    this.log.warn(this.place, message);
  }

  /** A warning that many rows may share. It is given at the first, with their number. */
  warnOnce(message: string, key: string = message): void {
    this.log.warnOnce(this.place, message, key);
  }

  /** Leaves the whole row unused, with a warning. */
  skip(problem: string): undefined {
    this.warn(`Row skipped. ${problem}`);
    this.outcomes.clear();
    this.close(() => 'its row is skipped');
  }

  /** Enters each cell in the account. `reasonFor` is asked about those that nothing took. */
  close(reasonFor: (at: number) => string): void {
    this.row.cells.forEach((cell, at) => {
      if (!cell) return;
      const outcome = this.outcomes.get(at) ?? reasonFor(at);
      this.log.cell(this.place, at, outcome === true ? undefined : outcome);
    });
  }
}
