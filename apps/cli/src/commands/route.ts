import { inFlags, readPlannerOptions, readQuery, type RouteFlags } from '../arguments/query.js';
import { readWhole } from '../arguments/values.js';
import { jsonLine, printLines } from '../io/output.js';
import { loadPlanner } from '../io/venue.js';
import { routeCommand, withChange } from '../text/command.js';

export async function route(flags: RouteFlags): Promise<number> {
  const planner = await loadPlanner(flags.venue, readPlannerOptions(flags));
  const { venue } = planner;
  const query = inFlags(() => readQuery(planner, flags));
  const answer = inFlags(() => planner.plan(query));
  const found = answer.status === 'ok';
  if (query.departAt && !venue.timeZone && (flags.depart ?? 'now') === 'now') {
    printLines(['The venue has no "timeZone", so "now" is read in UTC.'], process.stderr);
  }
  if (flags.format === 'json') {
    process.stdout.write(jsonLine(answer));
    return found ? 0 : 1;
  }
  const { describeNoRoute, describePlans } = await import('../text/answer.js');
  if (!found) {
    const lines = describeNoRoute(answer, (change) => routeCommand(withChange(flags, query, change)));
    printLines(lines, flags.format === 'text' ? process.stdout : process.stderr);
    return 1;
  }
  const chosen = {
    route: readWhole('--plan', flags.plan ?? '1', 1, answer.routes.length) - 1,
    language: flags.language,
  };
  if (flags.format === 'text') printLines(describePlans(venue, query, answer, chosen));
  else (await import('./draw.js')).draw(venue, answer, chosen, flags.format);
  return 0;
}
