import type { Command } from 'commander';
import { examples, format, VENUE, type Done } from './shared.js';

export function addPlaces(program: Command, done: Done): void {
  program
    .command('places')
    .description('list what can be asked for; as CSV, the shop list to fill in')
    .argument('[word]', 'list only what this completes to, means, or is a typo of')
    .option(...VENUE)
    .addOption(format('text', 'json', 'csv'))
    .addHelpText(...examples('tikrq places char', 'tikrq places --venue mall.json --format csv > shops.csv'))
    .action(async (word, flags) => done(await (await import('../commands/places.js')).places(word, flags)));
}
