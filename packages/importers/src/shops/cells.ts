/**
 * Where a spreadsheet would start a formula: at the start of the cell, or of what becomes a cell when the file is
 * opened with another separator. Apostrophes already there are counted in, so that one can always be taken off again.
 */
const FORMULA = /(^|[;\t\r\n])(?=[' ]*[=+\-@＝＋－＠])/g;
const DISARMED = /(^|[;\t\r\n])'(?=[' ]*[=+\-@＝＋－＠])/g;

/** A cell that stands for the one above it. */
export const DITTO = /^(?:[〃″„]|-["„]-|ditto|dito|dto\.|idem|(?:same )?as above|s\. ?o\.|同上)$/i;

function looksLikeDitto(text: string): boolean {
  return DITTO.test(trim(text).replace(/^'+/, ''));
}

/** What a terminal would obey instead of show: control characters but tab and line feed, and bidirectional overrides. */
const OBEYED = /(?![\t\n])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

function spelledOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A text as a cell that neither a spreadsheet nor a terminal will run, and that is no ditto mark. */
export function disarm(text: string): string {
  if (looksLikeDitto(text)) return `'${trim(text)}`;
  return /^-\d+(?:\.\d+)?$/.test(text) ? text : text.replace(OBEYED, spelledOut).replace(FORMULA, "$1'");
}

/** The text that `disarm` was given. */
export function rearm(cell: string): string {
  if (looksLikeDitto(cell)) return cell.replace(/^'/, '');
  return cell.replace(DISARMED, '$1').replace(/\\u([\da-f]{4})/g, (spelled, code: string) => {
    const character = String.fromCharCode(parseInt(code, 16));
    return character.search(OBEYED) === 0 ? character : spelled;
  });
}

/** Without the spaces and invisible marks that pasting leaves at the ends. */
export function trim(cell: string): string {
  return cell.replace(/[\u200b\ufeff]/g, '').trim();
}

export function unifyLineEnds(text: string): string {
  return text.replace(/\r\r\n|\r\n?/g, '\n');
}

export function joinList(items: readonly string[]): string {
  return items.map((item) => item.trim().replace(/[\\,;|，；、\n]/g, '\\$&')).join('; ');
}

/** Splits at semicolons, bars and line breaks, and at commas if asked. A backslash keeps a separator in its item. */
export function splitList(cell: string, atCommas: boolean): string[] {
  const item = atCommas ? /(?:\\[^]|[^,;|，；、\n])+/g : /(?:\\[^]|[^;|；\n])+/g;
  const items = (cell.match(item) ?? []).map((text) => text.replace(/\\([\\,;|，；、\n])/g, '$1').trim());
  return [...new Set(items)].filter(Boolean);
}
