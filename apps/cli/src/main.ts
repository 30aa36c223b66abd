import { TikrqError } from '@tikrq/indoor-graph';
import { CommanderError } from 'commander';
import { errorAnswer, jsonLine, printLines } from './io/output.js';
import { createProgram } from './program.js';

const BAD_INPUT = 2;
const INTERNAL_ERROR = 70;

let wantsJson = false;

function fail(error: unknown): void {
  // Commander has already said what it had to say.
  if (error instanceof CommanderError) return done(error.exitCode === 0 ? 0 : BAD_INPUT);
  if (wantsJson) process.stdout.write(jsonLine(errorAnswer(error)));
  const known = error instanceof TikrqError;
  printLines(
    [known ? `error: ${error.message} [${error.code}]` : `internal error: ${String(error)}`],
    process.stderr,
  );
  done(known ? BAD_INPUT : INTERNAL_ERROR);
}

function done(status: number): void {
  process.exitCode = status;
}

async function main(): Promise<void> {
  if (process.argv.length === 2) return done(await (await import('./commands/demo.js')).demo());
  await createProgram(done)
    .hook('preAction', (_, command) => void (wantsJson = command.opts().format === 'json'))
    .parseAsync();
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as head, is no fault.
  if (error.code === 'EPIPE') process.exit();
  printLines([`error: Cannot write the output (${error.code}).`], process.stderr);
  process.exit(BAD_INPUT);
});
// With nowhere to complain to, the work still goes on.
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});

main().catch(fail);
