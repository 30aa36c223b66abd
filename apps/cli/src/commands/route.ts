import type { Answer, Planner, Query, QueryChange } from '@tikrq/planner';
import type { Understood } from '@tikrq/sentences';
import { inFlags, readPlannerOptions, readQuery, type RouteFlags } from '../arguments/query.js';
import { endFlags, readSentence } from '../arguments/sentence.js';
import { readWhole } from '../arguments/values.js';
import { jsonLine, printLines } from '../io/output.js';
import { loadPlanner } from '../io/venue.js';
import { routeCommand, withChange } from '../text/command.js';
import { describeNothingRead, describeUnderstood, describeUnread } from '../text/understood.js';

/** A sentence that asks for nothing has a route of no steps, which is no success. */
const asksNothing = ({ keywords, target }: Query, understood?: Understood): boolean =>
  !!understood && !keywords.length && !target;

/** A sentence on the demo airport starts where the demo does, unless told. */
async function withStart(flags: RouteFlags, { query }: Understood): Promise<RouteFlags> {
  const isTold = flags.from !== undefined || query.source !== undefined || flags.venue !== undefined;
  return isTold ? flags : { ...flags, from: (await import('../io/demo.js')).demoQuery.source };
}

async function print(
  { venue }: Planner,
  query: Query,
  answer: Answer,
  flags: RouteFlags,
  commandFor: (change: QueryChange) => string,
): Promise<void> {
  const { describeNoRoute, describePlans } = await import('../text/answer.js');
  if (answer.status !== 'ok')
    return printLines(
      describeNoRoute(answer, commandFor),
      flags.format === 'text' ? process.stdout : process.stderr,
    );
  const chosen = {
    route: readWhole('--plan', flags.plan ?? '1', 1, answer.routes.length) - 1,
    language: flags.language,
  };
  if (flags.format === 'text') printLines(describePlans(venue, query, answer, chosen));
  else if (flags.format !== 'json') (await import('./draw.js')).draw(venue, answer, chosen, flags.format);
}

/** Plans one trip, from a sentence or from flags. Flags win over the sentence, and their errands are added to its own. */
export async function route(sentence: string | undefined, given: RouteFlags): Promise<number> {
  const planner = await loadPlanner(given.venue, readPlannerOptions(given));
  const { venue } = planner;
  const understood = sentence === undefined ? undefined : await readSentence(planner, sentence, given);
  const flags = understood ? await withStart(given, understood) : given;
  const notes = flags.format === 'text' ? process.stdout : process.stderr;
  if (understood && flags.from === undefined && understood.query.source === undefined)
    printLines(describeUnread(understood.unread), process.stderr);
  const query = inFlags(() => readQuery(planner, flags, understood?.query));
  const answer = inFlags(() => planner.plan(query));
  if (query.departAt && !venue.timeZone && (flags.depart ?? 'now') === 'now') {
    printLines(['The venue has no "timeZone", so "now" is read in UTC.'], process.stderr);
  }
  if (flags.format === 'json') process.stdout.write(jsonLine({ ...answer, understood }));
  else if (asksNothing(query, understood)) printLines(describeNothingRead(understood?.unread ?? []), notes);
  else {
    if (understood) printLines(describeUnderstood(venue, query, understood.unread), notes);
    // Advice on a sentence is spelt out in flags, its time limit too.
    const commandFor = (change: QueryChange): string =>
      routeCommand(
        understood
          ? withChange({ ...flags, ...endFlags(query) }, query, { timeLimit: query.timeLimit, ...change })
          : withChange(flags, query, change),
      );
    await print(planner, query, answer, flags, commandFor);
  }
  return answer.status === 'ok' && !asksNothing(query, understood) ? 0 : 1;
}
