import { readFile } from '@tikrq/files';
import { applyFixes, applyShopList, checkVenue, IMPORT_LIMITS, type ImportAccount } from '@tikrq/importers';
import { quote, type Venue } from '@tikrq/indoor-graph';
import { badArgument } from '../arguments/values.js';
import { counted } from '../text/counted.js';

/** What a step after the map's import made of the venue, and has to tell. */
export interface StepResult {
  venue: Venue;
  summary?: string;
  warnings: { feature: string; message: string }[];
  account?: ImportAccount;
}

export function addFixes(venue: Venue, file: string): StepResult {
  const { fixes, warnings, ...fixed } = applyFixes(venue, readFile(file, IMPORT_LIMITS.fileBytes), { file });
  return {
    ...fixed,
    summary: `Fixes: ${fixes.length - warnings.length} of ${fixes.length} applied.`,
    warnings: warnings.map(({ fix, message }) => ({ feature: `${file}, fix ${fix}`, message })),
  };
}

export function addShops(venue: Venue, file: string, encoding: string | undefined): StepResult {
  const { matched, warnings, ...result } = applyShopList(venue, readFile(file, IMPORT_LIMITS.fileBytes), {
    encoding,
    file,
  });
  return {
    ...result,
    summary: `Shop list: ${counted(matched, 'row')} matched, ${counted(warnings.length, 'warning')}.`,
    warnings: warnings.map(({ sheet, line, message }) => ({
      feature: `${file}, ${sheet === undefined ? '' : `sheet ${quote(sheet)}, `}line ${line}`,
      message,
    })),
  };
}

/** Gives the venue the holidays that are asked for, or those of its position if its hours need any. */
export async function withHolidays(
  venue: Venue,
  text: string | undefined,
  date?: string,
): Promise<StepResult> {
  if (text === undefined && !checkVenue(venue).some(({ code }) => code === 'no-public-holidays'))
    return { venue, warnings: [] };
  const items = text?.split(/[\s,;]+/).filter((item) => item && item !== 'none');
  const [region, other] = items?.filter((item) => !/^\d/.test(item)) ?? [];
  if (other)
    throw badArgument('--holidays', text ?? '', 'Give one region, dates or both, such as DE-BY,2027-08-08.');
  const { addHolidays } = await import('@tikrq/importers/node');
  const added = addHolidays(venue, { region, date, dates: items?.filter((item) => /^\d/.test(item)) });
  const dates = added.venue.holidays ?? [];
  if (text === undefined && !added.region) return { venue, warnings: [] };
  const span = dates.length ? ` from ${dates[0].slice(0, 4)} to ${dates.at(-1)?.slice(0, 4)}` : '';
  const hint =
    text === undefined && !added.region?.includes('-') ? ' For a state’s own, name it with --holidays.' : '';
  return {
    venue: added.venue,
    summary: `Holidays${added.region ? ` of ${added.region}` : ''}: ${counted(dates.length, 'date')}${span}.${hint}`,
    warnings: added.warnings.map((message) => ({ feature: `holidays of ${added.region}`, message })),
  };
}
