import { quote } from '@tikrq/indoor-graph';
import { Account, type ImportAccount } from '../account/account.js';
import { columnLetters } from './sheets/sheet.js';

export interface ListPlace {
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** The line of a text file, or the row of the sheet. */
  line: number;
}

export interface ShopListWarning extends ListPlace {
  message: string;
}

export function describePlace({ sheet, line }: ListPlace): string {
  return sheet === undefined ? `line ${line}` : `line ${line} of the sheet ${quote(sheet)}`;
}

/** `Shops!B7`, or `B7` in a text file. */
function reference({ sheet, line }: ListPlace, at: number): string {
  return `${sheet === undefined ? '' : `${sheet}!`}${columnLetters(at)}${line}`;
}

/** Collects the warnings and the account of one list. */
export class ListLog {
  private readonly account = new Account();
  private readonly sheetOrder: Map<string | undefined, number>;
  private readonly warnings: ShopListWarning[] = [];
  private readonly shared = new Map<string, { warning: ShopListWarning; others: number }>();

  constructor(sheetNames: readonly (string | undefined)[]) {
    this.sheetOrder = new Map(sheetNames.map((name, index) => [name, index]));
  }

  warn({ sheet, line }: ListPlace, message: string): void {
    this.warnings.push({ ...(sheet !== undefined && { sheet }), line, message });
  }

  /** Of the warnings with one key only the first is given, with the number of the others if `isCounted`. */
  warnOnce(place: ListPlace, message: string, key: string, isCounted = true): void {
    const first = this.shared.get(key);
    if (first) first.others += Number(isCounted);
    else {
      this.warn(place, message);
      this.shared.set(key, { warning: this.warnings[this.warnings.length - 1], others: 0 });
    }
  }

  /** These three enter an item in the account: as unused if there is a `reason`, and else as used. */
  sheet(name: string, reason?: string): void {
    this.enter('sheet', name, reason);
  }

  /** A column goes by the cell of its heading, since a sheet may hold several tables. */
  column(header: ListPlace, at: number, reason?: string): void {
    this.enter('column', reference(header, at), reason);
  }

  cell(place: ListPlace, at: number, reason?: string): void {
    this.enter('cell', reference(place, at), reason);
  }

  finish(): { warnings: ShopListWarning[]; account: ImportAccount } {
    for (const { warning, others } of this.shared.values())
      if (others) warning.message += ` The same holds for ${others} more ${others > 1 ? 'rows' : 'row'}.`;
    const order = ({ sheet }: ListPlace): number => this.sheetOrder.get(sheet) ?? 0;
    return {
      warnings: this.warnings.toSorted((a, b) => order(a) - order(b) || a.line - b.line),
      account: this.account.close(),
    };
  }

  private enter(kind: string, id: string, reason: string | undefined): void {
    if (reason === undefined) this.account.use(kind, id);
    else this.account.leave(kind, id, reason);
  }
}
