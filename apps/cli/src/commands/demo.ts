import { printLines } from '../io/output.js';
import { PROGRAM, typed } from '../text/command.js';
import { route } from './route.js';

const SENTENCE = 'I board at gate B12 in 40 minutes and want a coffee and a charging cable';

export async function demo(): Promise<number> {
  printLines(['On the demo airport:', '', `  ${PROGRAM} route ${typed(SENTENCE)}`, '']);
  const status = await route(SENTENCE, { format: 'text' });
  printLines([
    '',
    `Next: "${PROGRAM} view" shows the map, "${PROGRAM} places" what to ask for, "${PROGRAM} --help" the rest.`,
  ]);
  return status;
}
