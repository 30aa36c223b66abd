export type DecimalMark = '.' | ',';

/** `1,250` and `1.250`: a thousand and more, or one and a quarter. */
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const PLAIN = {
  '.': /^(?:\d+|[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+|(?=\.\d))(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  ',': /^(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+|(?=,\d))(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/** Without a currency, and without the spaces or apostrophes that group thousands. */
function bare(cell: string): string {
  return cell
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/^(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}) ?| ?(?:\p{Sc}|元|EUR|USD|GBP|CHF)$/gu, '')
    .replace(/^['+]|(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');
}

function fittingMarks(text: string): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => PLAIN[mark].test(text));
}

/** The decimal mark that a list's own numbers show, if they agree on one. */
export function decimalMarkOf(cells: readonly string[]): DecimalMark | undefined {
  const marks = new Set(
    cells.map((cell) => fittingMarks(bare(cell))).flatMap((fit) => (fit.length === 1 ? fit : [])),
  );
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** A number from 0 up, as a spreadsheet shows it. With no `mark` known, a point is decimal only if `pointIsDecimal`. */
export function readNumber(
  cell: string,
  mark: DecimalMark | undefined,
  pointIsDecimal: boolean,
): number | 'ambiguous' | undefined {
  const text = bare(cell);
  const decimal = TWO_READINGS.test(text)
    ? (mark ?? (pointIsDecimal && text.includes('.') ? '.' : undefined))
    : fittingMarks(text).at(0);
  if (!decimal) return TWO_READINGS.test(text) ? 'ambiguous' : undefined;
  return Number(text.replaceAll(decimal === '.' ? ',' : '.', '').replace(',', '.'));
}
