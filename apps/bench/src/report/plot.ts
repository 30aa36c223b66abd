import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { distinct, escapeXml } from './format.js';

interface Mark {
  x: number;
  y: number;
  series: string;
  /** Time-outs hide the figure, which is no less than `y`. */
  atLeast: boolean;
}

export interface Panel {
  title: string;
  marks: Mark[];
}

export interface Chart {
  title: string;
  xLabel: string;
  panels: Panel[];
}

/** Okabe and Ito's colours, which stay apart for colour-blind readers. An algorithm keeps its own in every plot. */
const COLOURS = new Map([
  ['default', '#0072b2'],
  ['default, update', '#56b4e9'],
  ['SSA', '#009e73'],
  ['RU', '#e69f00'],
  ['SSA\\P', '#cc79a7'],
  ['KoE', '#d55e00'],
  ['table only', '#666666'],
]);
const OTHER_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7'];
const [WIDTH, HEAD, PANEL_HEIGHT] = [880, 42, 200];
const LETTER_WIDTH = 6.4;
/** Figures that span more than this factor get a logarithmic scale. */
const WIDE = 15;
const MOST_TICKS = 6;
const SHORT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

function scaleOf(figures: readonly number[]): Plot.ScaleOptions {
  const [least, most] = [Math.min(...figures), Math.max(...figures)];
  const common = { label: null, grid: true, tickSize: 0, tickFormat: (tick: number) => SHORT.format(tick) };
  if (least <= 0 || most / least < WIDE) return { ...common, domain: [0, most || 1], nice: 4, ticks: 4 };
  const [low, high] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  const step = Math.ceil((high - low) / MOST_TICKS);
  const ticks = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, n) => 10 ** (low + n * step));
  return { ...common, type: 'log', domain: [10 ** low, 10 ** high], ticks };
}

function drawPanel(
  { title, marks }: Panel,
  xLabel: string,
  width: number,
  colourOf: (series: string) => string,
): string {
  const colour = ({ series }: Mark): string => colourOf(series);
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width,
    height: PANEL_HEIGHT,
    marginTop: 26,
    marginLeft: 42,
    marginRight: 10,
    marginBottom: 36,
    x: {
      ticks: distinct(marks.map(({ x }) => x)),
      tickFormat: String,
      inset: 10,
      label: xLabel,
      labelAnchor: 'center',
      labelArrow: 'none',
    },
    y: scaleOf(marks.map(({ y }) => y)),
    color: { type: 'identity' },
    marks: [
      Plot.text([title], { frameAnchor: 'top-left', dx: -34, dy: -22, fontWeight: 600 }),
      Plot.line(marks, { x: 'x', y: 'y', z: 'series', stroke: colour }),
      Plot.dot(
        marks.filter(({ atLeast }) => !atLeast),
        { x: 'x', y: 'y', fill: colour, r: 2.7 },
      ),
      Plot.dot(
        marks.filter(({ atLeast }) => atLeast),
        { x: 'x', y: 'y', stroke: colour, symbol: 'triangle', r: 3.6 },
      ),
    ],
  });
  svg.querySelector('style')?.remove();
  // A tenth of a pixel is enough, and keeps some fifty files small.
  return svg.innerHTML.replace(/<[^>]+>/g, (tag) =>
    tag.replace(/ aria-\w+="[^"]*"/g, '').replace(/(\.\d)\d{2,}/g, '$1'),
  );
}

/** An SVG of panels side by side, under one title and legend. */
export function plot({ title, xLabel, panels }: Chart): string {
  const marks = panels.flatMap((panel) => panel.marks);
  const names = distinct(marks.map(({ series }) => series));
  const colourOf = (series: string): string =>
    COLOURS.get(series) ?? OTHER_COLOURS[names.indexOf(series) % OTHER_COLOURS.length];
  const keys = names.map((name) => [`● ${name}`, colourOf(name)]);
  if (marks.some(({ atLeast }) => atLeast)) keys.push(['△ at least this: time-outs hide the median', '#222']);
  let x = 8;
  const legend = keys.map(([text, colour]) => {
    const key = `<text x="${Math.round(x)}" y="34" fill="${colour}">${escapeXml(text)}</text>`;
    x += LETTER_WIDTH * text.length + 18;
    return key;
  });
  const width = WIDTH / Math.max(2, panels.length);
  const drawn = panels.map(
    (panel, n) =>
      `<g transform="translate(${n * width},${HEAD})">${drawPanel(panel, xLabel, width, colourOf)}</g>`,
  );
  const height = HEAD + PANEL_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="11" color="#222" fill="#222">`,
    `<title>${escapeXml(title)}</title><rect width="100%" height="100%" fill="white"/>`,
    `<text x="8" y="16" font-size="12" font-weight="600">${escapeXml(title)}</text>${legend.join('')}`,
    `<g text-anchor="middle" font-size="10">${drawn.join('\n')}</g></svg>\n`,
  ].join('\n');
}
