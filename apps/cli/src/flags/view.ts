import type { Command } from 'commander';
import { VENUE, type Done } from './shared.js';

export function addView(program: Command, done: Done): void {
  program
    .command('view')
    .description('serve the map and planner to a browser on this machine')
    .option(...VENUE)
    .option('--port <number>', 'the port on 127.0.0.1 (default: 4870, or any that is free)')
    .action(async (flags) => done(await (await import('../commands/view.js')).view(flags)));
}
