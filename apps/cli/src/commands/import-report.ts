import { resolve } from 'node:path';
import { writeFileAtomically } from '@tikrq/files';
import type { Finding, ImportAccount, ImportReport } from '@tikrq/importers';
import { TikrqError } from '@tikrq/indoor-graph';
import { refuseOtherKind } from '../io/file-kind.js';
import { refuseOverwriting } from '../io/overwriting.js';

/** The account of a map, with that of its shop list. */
export function joinAccounts(
  map: ImportAccount,
  list: ImportAccount = { used: {}, unused: [] },
): ImportAccount {
  const used = { ...map.used };
  for (const [kind, ids] of Object.entries(list.used)) used[kind] = [...(used[kind] ?? []), ...ids];
  return { used, unused: [...map.unused, ...list.unused] };
}

/** Writes all that an import has to tell as JSON. It may replace neither the venue nor one of the `inputs`. */
export async function writeReport(
  file: string,
  { format: source, ...report }: ImportReport,
  findings: Finding[],
  output: string,
  inputs: string[],
): Promise<void> {
  if (resolve(file) === resolve(output))
    throw new TikrqError(
      'invalid-argument',
      'The report and the venue have one name.',
      'Give --report another.',
      { file },
    );
  refuseOverwriting('The report', file, inputs, '--report');
  refuseOtherKind('report', file, '--report');
  await writeFileAtomically(
    file,
    `${JSON.stringify({ format: 'tikrq-import-report', source, ...report, findings }, null, 2)}\n`,
  );
}
