import { Command, Option } from 'commander';
import { version } from '../package.json';

const VENUE = ['--venue <file>', 'a venue file (default: the demo airport)'] as const;

function format(...choices: string[]): Option {
  return new Option('--format <format>', 'what to print').choices(choices).default('text');
}

function planning(command: Command): Command {
  return command
    .optionsGroup('Planner:')
    .option(...VENUE)
    .addOption(
      new Option('--algorithm <name>', "the search; ssa and ssa-p are the paper's").choices([
        'default',
        'ssa',
        'ssa-p',
      ]),
    )
    .option('--budget <duration>', 'search this long, such as 30s, before settling for the best found')
    .option('--no-advice', 'do not work out why there is no route');
}

function examples(...lines: string[]): ['after', string] {
  return ['after', `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`];
}

/** The commands and their flags. Each command's code is loaded when it runs, and gives its exit status to `done`. */
export function createProgram(done: (status: number) => void): Command {
  const program = new Command('tikrq')
    .description(
      'Plans indoor errands: which shops, in which order, by which way. With no command, shows a demo.',
    )
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the options.')
    .addHelpText('after', '\nExit status: 0 done, 1 no route or faults found, 2 bad input.');

  planning(
    program
      .command('route')
      .description('plan one trip')
      .optionsGroup('Trip:')
      .requiredOption('--from <place>', 'a name or id, LEVEL:X,Y in metres, or LEVEL@LON,LAT')
      .option('--to <place>', 'where to end (default: at the last stop)')
      .option('--via <words...>', 'names, categories or tags; lunch:30m stays 30 minutes')
      .option('--within <duration>', 'the time you have: 40m, 1h30, 90s')
      .option('--ordered', 'run the errands in the order given')
      .optionsGroup('Conditions:')
      .option('--depart <time>', 'mind opening hours from 17:30, "Sat 17:30", 2026-12-21T17:30 or now')
      .addOption(
        new Option('--by <time>', 'be there before this time; departs now unless told').conflicts('within'),
      )
      .option('--step-free', 'no stairs, escalators or doors with steps')
      .option('--avoid <kinds...>', 'elevator, stairs, escalator, ramp, moving-walkway, people-mover')
      .option('--closed <ids...>', 'partitions, doors and transports that cannot be used')
      .option('--speed <speed>', 'walking speed in m/s, or as 4km/h (default: 5km/h)')
      .optionsGroup('Answer:')
      .option('-k <count>', 'how many plans (default: 3)')
      .option('--alpha <weight>', 'from 0, best match, to 1, cheapest shops (default: 0.5)')
      .option('--min-relevance <score>', '1 allows no substitutes (default: 0.1)')
      .addOption(format('text', 'json', 'geojson', 'svg'))
      .option('--plan <number>', 'which plan to describe or draw (default: 1)'),
  )
    .addHelpText(
      ...examples(
        'tikrq route --from Check-in --to "Gate B12" --via coffee "charging cable" --within 40m',
        'tikrq route --from Check-in --to "Gate B12" --via lunch:30m --depart 12:00 --by 13:10 --step-free',
        'tikrq route --from Check-in --via souvenir --format svg > route.svg',
      ),
    )
    .action(async (flags) => done(await (await import('./commands/route.js')).route(flags)));

  planning(
    program
      .command('batch')
      .description('answer a JSON query a line with a JSON answer a line')
      .argument('[file]', 'the queries (default: standard input)')
      .option('--workers <count>', 'threads to spread the lines over; the order is kept', '1'),
  )
    .addHelpText(
      ...examples(`echo '{"source": "Check-in", "keywords": ["coffee"], "timeLimit": 900}' | tikrq batch`),
    )
    .action(async (file, flags) => done(await (await import('./commands/batch.js')).batch(file, flags)));

  planning(
    program
      .command('session')
      .description('as batch, but the first line is a query and each later one a change')
      .argument('[file]', 'the lines (default: standard input)')
      .option('--save <file>', 'keep the session in this file, after every line')
      .option('--resume <file>', 'go on from a saved session; every line is then a change'),
  )
    .addHelpText(
      ...examples(
        `echo '{"source": "Check-in", "keywords": ["coffee", "souvenir"]}' | tikrq session --save trip.json`,
        `echo '{"timeLimit": 1800}' | tikrq session --resume trip.json --save trip.json`,
        `echo '{"progress": {"at": "Page Turner", "elapsed": 600, "done": ["souvenir"]}}' | tikrq session --resume trip.json`,
      ),
    )
    .action(async (file, flags) => done(await (await import('./commands/session.js')).session(file, flags)));

  program
    .command('places')
    .description('list what can be asked for; as CSV, the shop list to fill in')
    .argument('[word]', 'list only what this completes to, means, or is a typo of')
    .option(...VENUE)
    .addOption(format('text', 'json', 'csv'))
    .addHelpText(...examples('tikrq places char', 'tikrq places --venue mall.json --format csv > shops.csv'))
    .action(async (word, flags) => done(await (await import('./commands/places.js')).places(word, flags)));

  program
    .command('import')
    .description('turn an IMDF or OpenStreetMap map into a venue file')
    .argument('<path>', 'IMDF (zip, folder or one file), .osm, .osm.pbf, Overpass JSON, GeoJSON, or a venue')
    .requiredOption('-o, --output <file>', 'the venue file to write')
    .option('--shops <file>', 'a shop list, CSV or TSV: name, category, tags, cost, wait, hours')
    .option('--encoding <name>', "the shop list's code page, such as windows-1252, if it is not Unicode")
    .option('--bbox <w,s,e,n>', 'import only what lies within these degrees')
    .option('--name <name>', "the venue's name")
    .option('--time-zone <zone>', 'such as Europe/Paris (default: from the map)')
    .option('--holidays <region|dates>', 'such as DE-BY or 2026-12-25,2027-01-01 (default: the country’s)')
    .option(
      '--languages <codes>',
      'what visitors type in, such as en,de,zh (default: English and the local ones)',
    )
    .addHelpText(
      ...examples(
        'tikrq import station.osm.pbf -o station.json',
        'tikrq import mall.json --shops shops.csv -o mall.json',
      ),
    )
    .action(async (path, flags) => done(await (await import('./commands/import.js')).importMap(path, flags)));

  program
    .command('check')
    .description('list unreachable shops, one-way traps, unlinked levels and misplaced doors')
    .argument('[file]', 'a venue file (default: the demo airport)')
    .option('--venue <file>', 'the same, as the other commands take it')
    .addOption(format('text', 'json'))
    .action(async (file, flags) => done(await (await import('./commands/check.js')).check(file, flags)));

  program
    .command('view')
    .description('serve the map and planner to a browser on this machine')
    .option(...VENUE)
    .option('--port <number>', 'the port on 127.0.0.1 (default: 4870, or any that is free)')
    .action(async (flags) => done(await (await import('./commands/view.js')).view(flags)));

  program
    .command('schema')
    .description('print the JSON Schema of venue files')
    .action(async () => done((await import('./commands/schema.js')).schema()));

  return program;
}
