import type { Command } from 'commander';
import { examples, planning, type Done } from './shared.js';

export function addSession(program: Command, done: Done): void {
  planning(
    program
      .command('session')
      .description('as batch, but the first line is a query and each later one a change')
      .argument('[file]', 'the lines (default: standard input)')
      .option('--save <file>', 'keep the session in this file, after every line')
      .option('--resume <file>', 'go on from a saved session; every line is then a change')
      .option('--carry-over', 'resume even if the venue has changed, without what no longer exists'),
  )
    .addHelpText(
      ...examples(
        `echo '{"source": "Check-in", "keywords": ["coffee", "souvenir"]}' | tikrq session --save trip.json`,
        `echo '{"timeLimit": 1800}' | tikrq session --resume trip.json --save trip.json`,
        `echo '{"progress": {"at": "Page Turner", "elapsed": 600, "done": ["souvenir"]}}' | tikrq session --resume trip.json`,
      ),
    )
    .action(async (file, flags) => done(await (await import('../commands/session.js')).session(file, flags)));
}
