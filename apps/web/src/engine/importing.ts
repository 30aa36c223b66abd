import { applyFixes, IMPORT_LIMITS, importVenue, type Fix, type ImportReport } from '@tikrq/importers';
import { TikrqError, type Venue } from '@tikrq/indoor-graph';

export { applyFixes, checkVenue } from '@tikrq/importers';

/** Imports a map, with the mapping and the fixes among its files, which their names give away. */
export async function importFiles(
  files: readonly File[],
): Promise<{ venue: Venue; report: ImportReport; fixes?: Fix[] }> {
  // Told by size, before a byte is read.
  if (files.reduce((sum, { size }) => sum + size, 0) > IMPORT_LIMITS.fileBytes) {
    const problem = `That is over the limit of ${IMPORT_LIMITS.fileBytes / 2 ** 20} MiB.`;
    throw new TikrqError('limit-exceeded', problem, 'Cut out one building first.', { file: files[0].name });
  }
  const all = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const [mapping, list] = [/mapping[^/]*\.json$/i, /fixes[^/]*\.json$/i].map((name) =>
    all.length > 1 ? all.find((file) => name.test(file.name)) : undefined,
  );
  const imported = importVenue(
    all.filter((file) => file !== mapping && file !== list),
    { mapping },
  );
  if (!list) return imported;
  const { venue, fixes, warnings } = applyFixes(imported.venue, list.bytes, { file: list.name });
  const misfits = warnings.map(({ fix, message }) => ({ feature: `${list.name}, fix ${fix}`, message }));
  return {
    venue,
    fixes,
    report: { ...imported.report, warnings: [...misfits, ...imported.report.warnings] },
  };
}
