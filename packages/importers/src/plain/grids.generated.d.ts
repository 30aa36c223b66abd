// scripts/grids.mjs writes the module when the workspace is installed or built.

/** The codes of the coordinate systems in each unit: metres in a unit, or degrees. A run is a first and a last code. */
export const GRIDS: { unit: number | 'degrees'; runs: [first: number, last: number][] }[];
