import { quote, TikrqError } from '@tikrq/indoor-graph';
import { readHeading, type Column } from './columns.js';
import { columnsOfLayout, isHoursPart, readHoursLayout, type HoursLayout } from './hours-columns.js';
import { LIST_LIMITS, overLimit, type Row } from '../sheets/sheet.js';

/** A header may have a row of groups above it, and rows of days, ends or units below. */
const MOST_ROWS_BELOW = 2;

export interface Header {
  /** The row that has the heading of the id or the name. */
  row: Row;
  /** All its rows, from the top. */
  rows: Row[];
  /** By column, with the texts of all rows joined. */
  headings: string[];
  /** Where each column is, but for those of hours. */
  columns: Map<Column, number>;
  hours: HoursLayout;
  /** How many columns it gives a meaning. */
  score: number;
}

function isKey(text: string | undefined): boolean {
  const column = text ? readHeading(text)?.column : undefined;
  return column === 'id' || column === 'name';
}

/** The text that a cell adds to its column's heading. One that is merged down from the row above adds none. */
function ownText(row: Row, at: number): string {
  const cell = row.cells[at];
  return cell && cell.mergedFrom !== 'above' ? cell.text : '';
}

/** Whether a row continues the header above it: it names no shop, and has days, ends, headings or an amount's unit. */
function isLowerRow(row: Row, main: Row): boolean {
  const texts = Array.from(row.cells, (_, at) => ownText(row, at));
  const above = (at: number): string | undefined => main.cells[at]?.text;
  if (texts.some((text, at) => text && isKey(above(at)))) return false;
  const isUnit = (text: string, at: number): boolean =>
    ['wait', 'cost'].includes(readHeading(above(at) ?? '')?.column ?? '') && /^\D+$/.test(text);
  const isPart = (text: string, at: number): boolean =>
    isUnit(text, at) || isHoursPart(text) || readHeading(text) !== undefined;
  return (
    texts.some((text, at) => text && isPart(text, at)) &&
    texts.every((text, at) => !/\d/.test(text) || isPart(text, at))
  );
}

/** The texts of the row above a header that belong to it: those over a gap, or over days, ends or units. */
function groupTexts(upper: Row, main: Row): string[] {
  return Array.from(upper.cells, (cell, at) => {
    const [text, below] = [cell?.text ?? '', main.cells[at]?.text ?? ''];
    if (!text || main.cells[at]?.mergedFrom === 'above' || readHeading(below)) return '';
    const isWait = readHeading(text)?.column === 'wait';
    if (below) return isWait || (isHoursPart(text) && isHoursPart(below)) ? text : '';
    return cell?.mergedFrom !== 'left' && (readHeading(text) ?? isHoursPart(text)) ? text : '';
  });
}

/** Each column's texts from the top down. CSV has no merged cells, so a group also covers the gaps to its right. */
function stack(layers: readonly string[][]): string[][] {
  const width = Math.max(...layers.map(({ length }) => length));
  const filled = layers.map((texts, depth) => {
    let group = '';
    return Array.from({ length: width }, (_, at) => {
      const below = layers.slice(depth + 1).flatMap((lower) => lower[at] || []);
      if (texts[at]) return (group = texts[at]);
      const isCovered = below.length > 0 && below.every(isHoursPart) && isHoursPart(group);
      return (group = isCovered ? group : '');
    });
  });
  return Array.from({ length: width }, (_, at) => filled.flatMap((texts) => texts[at] || []));
}

/** The header whose main row is `rows[index]`, if that has an id or a name and the whole has one more column. */
function headerAt(rows: readonly Row[], index: number): Header | undefined {
  const row = rows[index];
  if (!row.cells.some((cell) => isKey(cell?.text))) return undefined;
  const lower: Row[] = [];
  for (const next of rows.slice(index + 1, index + 1 + MOST_ROWS_BELOW)) {
    if (!isLowerRow(next, row)) break;
    lower.push(next);
  }
  const upper = rows[index - 1]?.line === row.line - 1 ? rows[index - 1] : undefined;
  const groups = upper ? groupTexts(upper, row) : [];
  const parts = stack([
    groups,
    Array.from(row.cells, (cell) => cell?.text ?? ''),
    ...lower.map((own) => Array.from(own.cells, (_, at) => ownText(own, at))),
  ]);
  const isSpanned = (at: number): boolean =>
    [row, ...lower].findLast(({ cells }) => cells[at])?.cells[at]?.mergedFrom === 'left';
  const headings = parts.map((texts, at) => (isSpanned(at) ? '' : texts.join(' ')));
  const meanings = parts.flatMap((texts, at) => {
    const meaning = [headings[at], texts.at(-1), texts[0]]
      .map((text) => readHeading(text ?? ''))
      .find(Boolean);
    return meaning && headings[at] ? [{ ...meaning, at }] : [];
  });
  const columns = new Map(meanings.toSorted((a, b) => b.rank - a.rank).map(({ column, at }) => [column, at]));
  const others = headings.map((text, at) =>
    meanings.some((meaning) => meaning.at === at) ? undefined : text,
  );
  const hours = readHoursLayout(others, isSpanned);
  const score = columns.size + columnsOfLayout(hours).length;
  if (score < 2 || !(columns.has('id') || columns.has('name'))) return undefined;
  const own = [...(upper && groups.some(Boolean) ? [upper] : []), row, ...lower];
  return { row, rows: own, headings, columns, hours, score };
}

/** The header near the top that gives most columns a meaning; of equals, the first. */
export function bestHeader(rows: readonly Row[]): Header | undefined {
  let best: Header | undefined;
  for (let index = 0; index < Math.min(rows.length, LIST_LIMITS.headRows); index++) {
    const header = headerAt(rows, index);
    if (header && header.score > (best?.score ?? 0)) best = header;
  }
  return best;
}

/**
 * The headers of a sheet, from the top. Beside the best one, a row starts another table if it repeats that one, or
 * if it has no digit and three headings. Two will do after a gap or a title, but "Sam, shop" among others is a shop.
 */
export function findHeaders(rows: readonly Row[]): Header[] {
  const best = bestHeader(rows);
  if (!best) return [];
  const headers: Header[] = [];
  const repeatsBest = ({ cells }: Row): boolean =>
    cells.length === best.row.cells.length &&
    best.row.cells.every((cell, at) => cell?.text === cells[at]?.text);
  rows.forEach((row, index) => {
    if (row === best.row) return void headers.push(best);
    if (best.rows.includes(row) || headers.at(-1)?.rows.includes(row)) return;
    const isRepeat = repeatsBest(row);
    if (!isRepeat && row.cells.some((cell) => cell && /\d/.test(cell.text))) return;
    const before = rows[index - 1] as Row | undefined;
    const isApart =
      before?.line !== row.line - 1 || before.cells.filter((cell) => cell && !cell.mergedFrom).length === 1;
    // Reading days in every language is slow, so most rows are ruled out by their plain headings first.
    const plain = new Set(row.cells.flatMap((cell) => (cell && readHeading(cell.text)?.column) ?? []));
    const header = isRepeat || isApart || plain.size > 1 ? headerAt(rows, index) : undefined;
    if (!header) return;
    if (headers.length >= LIST_LIMITS.tables)
      throw overLimit(`${LIST_LIMITS.tables} headers in a sheet`, row.line);
    // A repeated main row stands for the whole header, with the rows of days or units that it had.
    if (isRepeat)
      headers.push(header.rows.length < best.rows.length ? { ...best, row, rows: [row] } : header);
    else if (header.score > 2 || (isApart && header.headings.filter(Boolean).length < 4))
      headers.push(header);
  });
  return headers;
}

/** Two columns with one heading may be two lists side by side, or an old price and a new one. */
export function refuseTwins({ row, headings, columns, hours }: Header): void {
  const used = [...columns.values()].map((at) => readHeading(headings[at]));
  const undated = hours.times.filter(
    ({ days, closesAt, isShift }) => !days && !isShift && closesAt === undefined,
  );
  const twin =
    headings.find((heading, at) => {
      const meaning = readHeading(heading);
      return meaning && used.includes(meaning) && columns.get(meaning.column) !== at;
    }) ?? undated.map(({ at }) => headings[at]).at(1);
  if (twin === undefined) return;
  const fix = 'Remove or rename one. Lists that stand side by side go one below the other.';
  throw new TikrqError('invalid-import', `Two columns are headed ${quote(twin)}.`, fix, { line: row.line });
}
