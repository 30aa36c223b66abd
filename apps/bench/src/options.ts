import { didYouMean, quote } from '@tikrq/indoor-graph';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { InputOptions } from './inputs.js';
import { NAMES, PARTS } from './sections.js';
import type { SizeOptions } from './size.js';

/** The command line. Modules below it declare the options that they read, and never import this one. */
export interface Options extends SizeOptions, InputOptions {
  only?: string[];
  out: string;
  docs?: boolean;
  render?: boolean;
}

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

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above 0.');
}

const MEASURING = ['only', 'full', 'timeOut', 'queries', 'authors', 'replay', 'lists', 'venue', 'mall'];

/** Throws a `CommanderError` once it has printed help or a fault. */
export function parseOptions(args: readonly string[]): Options {
  const sections = Object.entries(PARTS).map(([part, all]) => `  ${part}: ${Object.keys(all).join(', ')}`);
  return new Command('npm run bench --')
    .description('Measures the planner, and reruns section 7 of the TIKRQ paper.')
    .option('--only <names>', 'parts or sections, with commas between', sectionList)
    .option('--full', "enough queries and time to decide the paper's claims: about 40 minutes")
    .option('--time-out <ms>', "when a query of the paper's experiments gives up", milliseconds)
    .option('--queries <n>', 'at most this many for each row or setting', count)
    .option('--authors <dir>', 'also the two malls in a clone of github.com/harryckh/TIKRQ')
    .option(
      '--replay <path...>',
      "JSON lines, the authors' .txt queries, or a folder with venues/ and cases/",
    )
    .option('--lists <file>', 'long lists with their best known routes, to be asked under time budgets')
    .option('--venue <file>', 'also this venue, on which replayed files are then asked')
    .option('--mall <ids>', 'only these, with commas between, such as hangzhou-mall', commaList)
    .option('--out <dir>', 'where the JSON, CSV, Markdown and HTML go', 'bench-results')
    .option('--docs', 'also rewrite docs/experiments.md and the tables of docs/performance.md')
    .addOption(
      new Option('--render', 'measure nothing: write the reports again from the results in --out').conflicts(
        MEASURING,
      ),
    )
    .addHelpText(
      'after',
      [
        '',
        'Parts and their sections:',
        ...sections,
        '  replay',
        '  lists',
        '"all" is every part, and "targets" is "speed".',
      ].join('\n'),
    )
    .addHelpText('after', '\nAn interrupted run resumes when its command is given again.')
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
  queries,
  authors,
  replay,
  lists,
  venue,
  mall,
}: Options): string {
  const flags = [
    full && '--full',
    timeOut && `--time-out ${timeOut}`,
    queries && `--queries ${queries}`,
    authors && '--authors DIR',
    venue && '--venue FILE',
    replay && '--replay PATH',
    lists && '--lists FILE',
    only && `--only ${only.join()}`,
    mall && `--mall ${mall.join()}`,
  ].filter(Boolean);
  return ['npm run bench', ...(flags.length ? ['--', ...flags] : [])].join(' ');
}
