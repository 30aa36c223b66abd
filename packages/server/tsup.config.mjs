import { library } from '../../tools/config/tsup.mjs';

// The shims give the ESM build `__dirname`. Both builds start their threads from worker.cjs: a thread inherits
// Node's flags, and one that is a module fails under --input-type.
export default library().map((build) => ({
  ...build,
  platform: 'node',
  shims: true,
  entry: build.format === 'cjs' ? [...build.entry, 'src/worker.ts'] : build.entry,
}));
