import { checkVenue, type Finding } from '@tikrq/importers';
import { jsonLine, printLines } from '../io/output.js';
import { loadVenue } from '../io/venue.js';
import { counted } from '../text/counted.js';

function describeFinding({ severity, code, message, id, level, x, y, lon, lat }: Finding): string[] {
  const place = [
    id,
    level !== undefined && `level ${level}`,
    x !== undefined && y !== undefined && `x ${+x.toFixed(1)}, y ${+y.toFixed(1)}`,
    lon !== undefined && lat !== undefined && `lat ${lat.toFixed(6)}, lon ${lon.toFixed(6)}`,
  ];
  return [`${severity} ${code}: ${place.filter(Boolean).join(' · ')}`, `  ${message}`];
}

export function summarise(findings: readonly Finding[]): string {
  const faults = findings.filter(({ severity }) => severity === 'fault').length;
  return `${counted(faults, 'fault')}, ${counted(findings.length - faults, 'warning')}`;
}

export async function check(
  file: string | undefined,
  flags: { venue?: string; format: string },
): Promise<number> {
  const findings = checkVenue(await loadVenue(file ?? flags.venue));
  const faulty = findings.some(({ severity }) => severity === 'fault');
  if (flags.format === 'json') process.stdout.write(jsonLine({ status: faulty ? 'faults' : 'ok', findings }));
  else printLines([...findings.flatMap(describeFinding), `${summarise(findings)}.`]);
  return faulty ? 1 : 0;
}
