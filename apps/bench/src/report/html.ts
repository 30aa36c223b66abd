import { Marked } from 'marked';
import type { Report } from './paper-report.js';

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: white; max-width: 1100px; margin: 2em auto; padding: 0 1em }
p, li { max-width: 60em }
h2 { margin-top: 1.8em }
table { display: block; overflow-x: auto; margin: 1em 0; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: 3px 10px; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top }
svg { max-width: 100%; height: auto }`;

/** One file, with its plots inline, no script and nothing to fetch. */
export function htmlOf({ markdown, plots }: Report): string {
  const marked = new Marked({ renderer: { image: ({ href }) => plots.get(href) ?? '' } });
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>tikrq benchmark</title>\n<style>${STYLE}</style>`,
    marked.parse(markdown, { async: false }),
    '</html>\n',
  ].join('\n');
}
