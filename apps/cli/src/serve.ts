// `tikrq serve`. It is a bundle of its own, so that the other commands do not load it.
import { join } from 'node:path';
import { inFile, parseVenue } from '@tikrq/indoor-graph';
import { printLines } from './io/output.js';
import { venueInput } from './io/venue.js';
import { createRouter } from './serve/routes.js';
import { Scheduler } from './serve/scheduler.js';
import { createHttpServer, listen, shutDown } from './serve/server.js';
import { readSettings, type ServeFlags } from './serve/settings.js';
import { counted } from './text/counted.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** One Ctrl+C can arrive twice, from the terminal and from npm. */
const ECHO_MS = 1000;

/** Waits for a signal to stop. A later one has its usual effect, and ends the process at once. */
function interrupted(): Promise<void> {
  return new Promise((resolve) => {
    const hear = (): void => {
      setTimeout(() => SIGNALS.forEach((signal) => process.off(signal, hear)), ECHO_MS).unref();
      resolve();
    };
    SIGNALS.forEach((signal) => process.on(signal, hear));
  });
}

export async function serve(flags: ServeFlags): Promise<number> {
  const settings = readSettings(flags);
  const input = await venueInput(flags.venue);
  const venue = inFile(flags.venue, () => parseVenue(input));
  const scheduler = new Scheduler(join(__dirname, 'serve-worker.js'), input, settings);
  const server = createHttpServer(createRouter(venue, scheduler), settings.origins);
  try {
    await scheduler.ready();
    const url = await listen(server, settings.host, settings.port);
    const stop = interrupted();
    printLines([
      `Listening on ${url}`,
      `${venue.name}, ${counted(settings.workers, 'worker')}. /openapi.json describes the routes. Press Ctrl+C to stop.`,
    ]);
    await stop;
  } finally {
    await shutDown(server, () => scheduler.close());
  }
  // The pool may yet replace a stuck worker, which would keep the process alive.
  process.exit(0);
}
