import { didYouMean, quote } from '@tikrq/indoor-graph';
import { Command, InvalidArgumentError } from 'commander';
import { PARTS } from './sections.js';

export interface Options {
  only?: string[];
  full?: boolean;
  timeOut?: number;
  authors?: string;
  replay?: string[];
  lists?: string;
  venue?: string;
  mall?: string[];
  out: string;
  docs?: boolean;
}

const NAMES = [
  'replay',
  'lists',
  ...Object.entries(PARTS).flatMap(([part, sections]) => [part, ...Object.keys(sections)]),
];

function commaList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}

function sectionList(text: string, earlier?: string[]): string[] {
  const names = commaList(text, earlier);
  const unknown = names.find((name) => !NAMES.includes(name));
  if (unknown === undefined) return names;
  const fix = didYouMean(unknown, NAMES) ?? `Use: ${NAMES.join(', ')}.`;
  throw new InvalidArgumentError(`There is no section ${quote(unknown)}. ${fix}`);
}

function milliseconds(text: string): number {
  const ms = Number(text);
  if (ms > 0 && Number.isFinite(ms)) return ms;
  throw new InvalidArgumentError('Give a number of milliseconds above 0.');
}

/** Throws a `CommanderError` once it has printed help or a fault. */
export function parseOptions(args: readonly string[]): Options {
  const sections = Object.entries(PARTS).map(([part, all]) => `  ${part}: ${Object.keys(all).join(', ')}`);
  return new Command('npm run bench --')
    .description('Measures the planner against its targets, and reruns section 7 of the TIKRQ paper.')
    .option('--only <names>', 'parts or sections, with commas between', sectionList)
    .option('--full', "the paper's whole grid, more queries and a longer time-out")
    .option('--time-out <ms>', "when a query of the paper's experiments gives up", milliseconds)
    .option('--authors <dir>', 'also the two malls in a clone of github.com/harryckh/TIKRQ')
    .option(
      '--replay <path...>',
      "JSON lines, the authors' .txt queries, or a folder with venues/ and cases/",
    )
    .option('--lists <file>', 'long lists with their best known routes, to be asked under time budgets')
    .option('--venue <file>', 'also this venue, on which replayed files are then asked')
    .option('--mall <ids>', 'only these, with commas between, such as hangzhou-mall', commaList)
    .option('--out <dir>', 'where the JSON, CSV, Markdown and HTML go', 'bench-results')
    .option('--docs', 'also rewrite the tables and plots of docs/performance.md')
    .addHelpText('after', ['', 'Parts and their sections:', ...sections, '  replay', '  lists'].join('\n'))
    .addHelpText('after', '\nExit status: 0 done, 1 answers differ, 2 bad input.')
    .exitOverride()
    .parse(args, { from: 'user' })
    .opts<Options>();
}

/** The command that repeats a run, with placeholders for this machine's paths. */
export function commandOf({
  only,
  full,
  timeOut,
  authors,
  replay,
  lists,
  venue,
  mall,
  docs,
}: Options): string {
  const flags = [
    full && '--full',
    timeOut && `--time-out ${timeOut}`,
    authors && '--authors DIR',
    venue && '--venue FILE',
    replay && '--replay PATH',
    lists && '--lists FILE',
    only && `--only ${only.join()}`,
    mall && `--mall ${mall.join()}`,
    docs && '--docs',
  ].filter(Boolean);
  return ['npm run bench', ...(flags.length ? ['--', ...flags] : [])].join(' ');
}
