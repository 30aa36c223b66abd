import { escapeMarkdown, printable } from './format.js';

/** Plain text throughout: each format escapes it in its own way. */
export interface Table {
  title: string;
  head: string[];
  rows: string[][];
}

function aligned(lines: string[][]): string[][] {
  const widths = lines[0].map((_, column) => Math.max(3, ...lines.map((cells) => cells[column].length)));
  return lines.map((cells) => cells.map((cell, column) => cell.padEnd(widths[column])));
}

export function asText({ title, head, rows }: Table): string {
  const lines = aligned([head, ...rows].map((cells) => cells.map(printable)));
  return [printable(title), ...lines.map((cells) => `  ${cells.join('  ').trimEnd()}`)].join('\n');
}

export function asMarkdown({ head, rows }: Table): string {
  const [top, ...body] = aligned([head, ...rows].map((cells) => cells.map(escapeMarkdown)));
  const rule = top.map((cell) => '-'.repeat(cell.length));
  return [top, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
