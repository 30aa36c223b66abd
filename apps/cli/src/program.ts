import { Command } from 'commander';
import { version } from '../package.json';
import { addBatch } from './flags/batch.js';
import { addCheck } from './flags/check.js';
import { addImport } from './flags/import.js';
import { addPlaces } from './flags/places.js';
import { addRoute } from './flags/route.js';
import { addSchema } from './flags/schema.js';
import { addServe } from './flags/serve.js';
import { addSession } from './flags/session.js';
import { addSite } from './flags/site.js';
import { addView } from './flags/view.js';
import type { Done } from './flags/shared.js';

/** The commands and their flags. Each command's code is loaded when it runs, and gives its exit status to `done`. */
export function createProgram(done: Done): Command {
  const program = new Command('tikrq')
    .description(
      'Plans indoor errands: which shops, in which order, by which way. With no command, shows a demo.',
    )
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the options.')
    .addHelpText('after', '\nExit status: 0 done, 1 no route or faults found, 2 bad input.');

  addRoute(program, done);
  addBatch(program, done);
  addSession(program, done);
  addPlaces(program, done);
  addImport(program, done);
  addCheck(program, done);
  addView(program, done);
  addSite(program, done);
  addServe(program, done);
  addSchema(program, done);
  return program;
}
