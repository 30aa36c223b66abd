export type { ServerOptions, ServiceOptions } from './options.js';
export { runWorker } from './search/run-worker.js';
export { startServer, type RunningServer } from './server.js';
export { createService, type Service } from './service.js';
