import type { Command } from 'commander';
import { format, type Done } from './shared.js';

export function addCheck(program: Command, done: Done): void {
  program
    .command('check')
    .description('list unreachable shops, one-way traps, unlinked levels and misplaced doors')
    .argument('[file]', 'a venue file (default: the demo airport)')
    .option('--venue <file>', 'the same, as the other commands take it')
    .addOption(format('text', 'json'))
    .action(async (file, flags) => done(await (await import('../commands/check.js')).check(file, flags)));
}
