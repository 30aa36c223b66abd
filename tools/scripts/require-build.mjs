// Stops `npm pack` and `pnpm pack` in a package that is not built: its tarball would install, and hold no code.
import { existsSync, readFileSync } from 'node:fs';

const { name, exports = './dist' } = JSON.parse(readFileSync('package.json', 'utf8'));
const filesIn = (entry) => (typeof entry === 'string' ? [entry] : Object.values(entry).flatMap(filesIn));
const missing = filesIn(exports).find((file) => !existsSync(file));
if (missing) {
  console.error(
    `${name} is not built: there is no ${missing}. Run "npm run build" in the repository's root.`,
  );
  process.exitCode = 1;
}
