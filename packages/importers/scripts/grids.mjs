// Writes the unit of each coordinate system, by its EPSG or Esri code. The index is 40 MB, and this is all that is used.
import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const OUTPUT = path('../src/plain/grids.generated.js');
const METRES = { m: 1, km: 1000, ft: 0.3048, 'us-ft': 1200 / 3937, link: 0.201168, yd: 0.9144 };
/** Projections whose scale is close to 1 where they are used. Those of world maps are not, and are left out. */
const TRUE_TO_SCALE =
  /^(tmerc|etmerc|utm|lcc|omerc|somerc|sterea?|cass|krovak|poly|nzmg|aeqd|laea|aea|labrd|col_urban)$/;

/** Metres in a unit of the system, `degrees`, or undefined. */
function unitOf({ proj4, unit }) {
  const parameter = (name) => new RegExp(`\\+${name}=(\\S+)`).exec(proj4 ?? '')?.[1];
  if (parameter('proj') === 'longlat') return unit === 'grad' ? undefined : 'degrees';
  if (!TRUE_TO_SCALE.test(parameter('proj') ?? '')) return undefined;
  return Number(parameter('to_meter')) || METRES[parameter('units')];
}

/** Rising codes as the first and last of each run. */
function runsOf(codes) {
  const all = new Set(codes);
  const ends = codes.filter((code) => !all.has(code + 1));
  return codes.filter((code) => !all.has(code - 1)).map((first, i) => [first, ends[i]]);
}

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt(OUTPUT) <= Math.max(...['./grids.mjs', '../package.json'].map(path).map(changedAt))) {
  const index = JSON.parse(
    readFileSync(createRequire(import.meta.url).resolve('epsg-index/all.json'), 'utf8'),
  );
  const byUnit = new Map();
  // An object's integer keys come in rising order.
  for (const [code, system] of Object.entries(index)) {
    const unit = unitOf(system);
    if (unit) byUnit.set(unit, [...(byUnit.get(unit) ?? []), Number(code)]);
  }
  const grids = [...byUnit].map(([unit, codes]) => ({ unit, runs: runsOf(codes) }));
  const lines = [
    '// Written by scripts/grids.mjs.',
    '/*! Units from the EPSG Geodetic Parameter Dataset (IOGP), through epsg-index (ISC). */',
    '// prettier-ignore',
    `export const GRIDS = ${JSON.stringify(grids)};`,
  ];
  // Builds and tests may run this at the same time.
  writeFileSync(`${OUTPUT}.${process.pid}`, `${lines.join('\n')}\n`);
  renameSync(`${OUTPUT}.${process.pid}`, OUTPUT);
}
