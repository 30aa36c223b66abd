import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TikrqError } from '@tikrq/indoor-graph';
import { CommanderError } from 'commander';
import { hashOfCode } from './fingerprint.js';
import { readInputs } from './inputs.js';
import { parseOptions, type Options } from './options.js';
import { printable } from './report/format.js';
import { readResults, type Results } from './results.js';
import { run } from './run.js';
import { runSizeOf } from './size.js';
import { cliFolder } from './speed/launch.js';

const FAULTS_SHOWN = 10;
const HERE = fileURLToPath(new URL('.', import.meta.url));
const DOCS = join(HERE, '../../../docs');

function measure(options: Options): Promise<Results> {
  const inputs = readInputs(options);
  const code = { bench: hashOfCode(HERE), cli: hashOfCode(join(cliFolder(), 'dist')) };
  return run(options, inputs, { size: runSizeOf(options), code, progress: process.stderr });
}

async function main(): Promise<number> {
  const options = parseOptions(process.argv.slice(2));
  const results = options.render ? readResults(join(options.out, 'results.json')) : await measure(options);

  // The plotting library is loaded late, to keep it out of the heap that was measured.
  const { writeReports } = await import('./report/write.js');
  console.log(writeReports(results, options.out));
  console.log(`\nThe report is ${printable(join(options.out, 'report.html'))}`);
  if (options.docs) console.log((await import('./report/docs.js')).rewriteDocs(results, DOCS));
  for (const fault of results.faults.slice(0, FAULTS_SHOWN)) console.error(printable(fault));
  return results.faults.length ? 1 : 0;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as head, is no fault.
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main();
} catch (error) {
  if (error instanceof TikrqError) console.error(printable(error.message));
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
