import type { Command } from 'commander';
import type { Done } from './shared.js';

export function addSchema(program: Command, done: Done): void {
  program
    .command('schema')
    .description('print the JSON Schema of venue files')
    .action(async () => done((await import('../commands/schema.js')).schema()));
}
