import type { Command } from 'commander';
import { examples, planning, type Done } from './shared.js';

export function addBatch(program: Command, done: Done): void {
  planning(
    program
      .command('batch')
      .description('answer a JSON query a line with a JSON answer a line')
      .argument('[file]', 'the queries, as lines or as one JSON array (default: standard input)')
      .option('--workers <count>', 'threads to spread the lines over; the order is kept', '1'),
  )
    .addHelpText(
      ...examples(`echo '{"source": "Check-in", "keywords": ["coffee"], "timeLimit": 900}' | tikrq batch`),
    )
    .action(async (file, flags) => done(await (await import('../commands/batch.js')).batch(file, flags)));
}
