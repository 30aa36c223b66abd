import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { writeFileAtomically } from '@tikrq/files';
import type { Finding, ImportAccount, ImportReport } from '@tikrq/importers';
import { refuseOverwriting } from '../io/overwriting.js';
import { badArgument } from '../arguments/values.js';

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
    throw badArgument('--report', file, 'Give the report another name than the venue.');
  refuseOverwriting('The report', file, [...inputs, ...(existsSync(output) ? [output] : [])], '--report');
  await writeFileAtomically(
    file,
    `${JSON.stringify({ format: 'tikrq-import-report', source, ...report, findings }, null, 2)}\n`,
  );
}
