import type { Query, QueryChange } from '@tikrq/planner';
import type { RouteFlags } from '../arguments/query.js';
import { errandFlags, typedDuration } from './errand-flags.js';

type Flags = Partial<RouteFlags>;

/** How the user reaches the command. npm names the script that it runs, and in a checkout that is the way. */
export const PROGRAM = process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'tikrq';

/** An argument as a shell takes it. Double quotes serve on Windows too, but leave some marks their meaning. */
export function typed(text: string): string {
  if (/^(?!=)[\p{L}\p{N}_.,:@/+=-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** The flags that asked `query`, with a change of its errands or conditions made to them. */
export function withChange(flags: Flags, query: Query, change: QueryChange): Flags {
  const { keywords, departAt, timeLimit, minRelevance, ordered, stepFree, avoid, closed } = {
    ...query,
    ...change,
  };
  // A deadline would not move with the departure, as the limit that the advice was tried with does.
  const times = ('departAt' in change || 'timeLimit' in change) && {
    by: undefined,
    depart: departAt ?? undefined,
    within: typeof timeLimit === 'number' ? typedDuration(timeLimit) : undefined,
  };
  return {
    ...flags,
    // An errand's time may have been all that made the trip depart now.
    ...(departAt && !flags.by && { depart: flags.depart ?? 'now' }),
    ...times,
    ...errandFlags(keywords ?? [], !!ordered, departAt ?? undefined),
    minRelevance: minRelevance?.toString(),
    ordered: ordered ?? undefined,
    stepFree: stepFree ?? undefined,
    avoid: avoid?.slice(),
    closed: closed?.slice(),
    // There may be fewer plans now.
    plan: undefined,
  };
}

function option(name: string, value: Flags[keyof Flags]): string[] {
  if (name === 'advice') return value === false ? ['--no-advice'] : [];
  if (value === undefined || (name === 'format' && value === 'text')) return [];
  const flag = name.length === 1 ? `-${name}` : `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  if (typeof value === 'boolean') return value ? [flag] : [];
  // A word that starts with a dash is a value only right after its flag.
  return [value]
    .flat()
    .flatMap((text, i) => (i === 0 || text.startsWith('-') ? [flag, typed(text)] : [typed(text)]));
}

const FIRST = ['venue', 'from', 'to', 'toAny', 'toNearest', 'via', 'maybe', 'last', 'order'];

/** The whole command, ready to paste. */
export function routeCommand(flags: Flags): string {
  const names = [...new Set([...FIRST, ...Object.keys(flags)])] as (keyof Flags)[];
  return [PROGRAM, 'route', ...names.flatMap((name) => option(name, flags[name]))].join(' ');
}
