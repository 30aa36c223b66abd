import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder, writeAtomically } from '../files.js';
import { PLOT_FOLDER, type Report } from './paper-report.js';

/** Writes a report's plots beside its text, and deletes those of earlier runs. */
export function writePlots({ plots }: Report, folder: string): void {
  for (const [path, svg] of plots) writeAtomically(join(folder, path), svg);
  const home = join(folder, PLOT_FOLDER);
  for (const name of existsSync(home) ? listFolder(home) : [])
    if (/^figure-[\d-]+\.svg$/.test(name) && !plots.has(`${PLOT_FOLDER}/${name}`)) rmSync(join(home, name));
}
