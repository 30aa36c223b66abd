import { Option, type Command } from 'commander';
import { examples, format, planning, type Done } from './shared.js';

export function addRoute(program: Command, done: Done): void {
  planning(
    program
      .command('route')
      .description('plan one trip, said in a sentence or given by flags')
      .argument('[sentence...]', 'the trip in English, German, French or Chinese; flags win over it')
      .optionsGroup('Trip:')
      .option('--from <place>', 'a name or id, LEVEL:X,Y in metres, or LEVEL@LON,LAT')
      .option('--to <place>', 'where to end (default: at the last stop)')
      .addOption(new Option('--to-any <places...>', 'end at whichever of these is quickest').conflicts('to'))
      .addOption(
        new Option('--to-nearest <word>', 'end at any place of this kind, such as toilets').conflicts([
          'to',
          'toAny',
        ]),
      )
      .option('--within <duration>', 'the time you have: 40m, 1h30, 90s')
      .optionsGroup('Errands:')
      .option(
        '--via <words...>',
        'names, categories, tags or ids. lunch:30m stays 30 minutes; massage@14:00 begins then, @14:00..14:30 between, @..14:00 by then, @..+20m within 20 minutes',
      )
      .option('--maybe <words...>', 'errands to run if there is time; souvenir=3 counts as three')
      .option('--last <words...>', 'errands to run after all the others')
      .option('--not-at <shops...>', 'names or ids to leave out; coffee="Early Bean" for that errand only')
      .option('--order <a,b...>', 'atm,coffee: these errands in this order, and the rest anywhere')
      .addOption(new Option('--ordered', 'run all errands in the order given').conflicts('order'))
      .optionsGroup('Conditions:')
      .option('--depart <time>', 'mind opening hours from 17:30, "Sat 17:30", 2026-12-21T17:30 or now')
      .addOption(
        new Option('--by <time>', 'be there before this time; departs now unless told').conflicts('within'),
      )
      .option('--step-free', 'no stairs, escalators or doors with steps')
      .option('--avoid <kinds...>', 'elevator, stairs, escalator, ramp, moving-walkway, people-mover')
      .option('--closed <ids...>', 'partitions, doors and transports that cannot be used')
      .option('--wait <place=duration...>', 'today’s queue or wait, by name or id: security=15m')
      .option('--speed <speed>', 'walking speed in m/s, or as 4km/h (default: 5km/h)')
      .optionsGroup('Answer:')
      .option('-k <count>', 'how many plans (default: 3)')
      .option('--alpha <weight>', 'from 0, best match, to 1, cheapest shops (default: 0.5)')
      .option('--time-weight <weight>', 'what an hour costs; 1 is a good start (default: 0)')
      .option('--min-relevance <score>', '1 allows no substitutes (default: 0.1)')
      .addOption(format('text', 'json', 'geojson', 'svg'))
      .addOption(
        new Option('--language <code>', 'of the directions (default: en)').choices(['en', 'de', 'fr', 'zh']),
      )
      .option('--plan <number>', 'which plan to describe or draw (default: 1)'),
  )
    .addHelpText(
      ...examples(
        'tikrq route "I board at gate B12 in 40 minutes and want a coffee and a charging cable" --from Check-in',
        'tikrq route --from Check-in --to "Gate B12" --via coffee "charging cable" --within 40m',
        'tikrq route --from Check-in --to "Gate B12" --via lunch:30m --depart 12:00 --by 13:10 --step-free',
        'tikrq route --from Check-in --to "Gate B12" --via massage@14:00 --maybe souvenir --last "ice cream" --depart 13:30',
        'tikrq route --from Check-in --to-nearest toilets --via atm coffee --order atm,coffee --wait security=15m',
        'tikrq route --from Check-in --via souvenir --format svg > route.svg',
      ),
    )
    .action(async (words: string[], flags) => {
      const { route } = await import('../commands/route.js');
      done(await route(words.length ? words.join(' ') : undefined, flags));
    });
}
