import type { Command } from 'commander';
import { examples, format, VENUE, type Done } from './shared.js';

export function addPlaces(program: Command, done: Done): void {
  program
    .command('places')
    .description('list what can be asked for; as CSV or .xlsx, the shop list to fill in')
    .argument('[word]', 'list only what this completes to, means, or is a typo of')
    .option(...VENUE)
    .addOption(format('text', 'json', 'csv', 'xlsx').default(undefined))
    .option('-o, --output <file>', 'write to this file, in the format that its name ends in')
    .addHelpText(...examples('tikrq places char', 'tikrq places --venue mall.json -o shops.xlsx'))
    .action(async (word, flags) => done(await (await import('../commands/places.js')).places(word, flags)));
}
