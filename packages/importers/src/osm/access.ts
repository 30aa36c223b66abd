import { quote } from '@tikrq/indoor-graph';
import { hoursOutside, intersectHours, uniteHours } from '../hours/combine.js';
import { validHours } from '../hours/valid.js';
import { NEVER } from '../plan/model/restriction.js';
import type { Warn } from '../plan/model/times.js';
import type { Work } from '../work.js';

const ADMITS =
  /^(yes|designated|official|public|permissive|customers?|destination|visitors|guests|passengers|ticket_holders|fee|foot|discouraged|unknown)$/;
const REFUSES =
  /^(no|private|restricted|permit|licen[cs]e|key|staff|employees|residents|members|students|service|delivery|emergency|military|police|agricultural|forestry|psv|bus|use_sidepath)$/;

/** Whether an access value lets a visitor pass. A list names all who may. Undefined where it is not understood. */
export function admits(value: string): boolean | undefined {
  const values = value
    .toLowerCase()
    .split(/\s*[;,]\s*/)
    .filter(Boolean);
  if (values.some((one) => ADMITS.test(one))) return values.includes('no') ? undefined : true;
  return values.every((one) => REFUSES.test(one)) ? false : undefined;
}

/** The parts of `no @ (22:00-06:00; Su); yes @ Dec 31`. */
function clausesOf(text: string): { value: string; condition: string }[] {
  const [first, ...rest] = text.split('@');
  let value = first;
  return rest.map((part, i) => {
    const end =
      i === rest.length - 1
        ? part.length
        : part.includes(')')
          ? part.lastIndexOf(')') + 1
          : part.lastIndexOf(';');
    const clause = { value: value.trim(), condition: part.slice(0, end).replace(/[()]/g, '').trim() };
    value = part.slice(end).replace(/^\s*;/, '');
    return clause;
  });
}

/**
 * The hours in which a conditional restriction lets a visitor pass. `usually` is what holds when no condition does,
 * and a later condition overrides an earlier one. Undefined: always.
 */
export function conditionalHours(
  work: Work,
  key: string,
  text: string,
  usually: boolean | undefined,
  passes: (value: string) => boolean | undefined,
  warn: Warn,
): string | undefined {
  const clauses = clausesOf(text).map(({ value, condition }) => ({
    opens: passes(value),
    when: validHours(condition),
  }));
  // "yes @ (07:00-20:00)" alone would say nothing, so it means only then.
  const isOpen = usually ?? !(clauses.length && clauses.every(({ opens, when }) => opens && when));
  let hours = isOpen ? '24/7' : NEVER;
  let understood = clauses.length > 0;
  for (const { opens, when } of clauses) {
    const rest = when && !opens ? hoursOutside(when) : undefined;
    const next =
      opens && when
        ? hours === NEVER
          ? when
          : uniteHours(work, hours, when)
        : rest && (hours === '24/7' ? rest : intersectHours(work, hours, rest));
    understood &&= opens !== undefined && next !== undefined;
    hours = hours === NEVER && !opens ? NEVER : (next ?? hours);
  }
  if (!understood)
    warn(
      `Its ${key} ${quote(text)} cannot be read in full. What cannot is left out, so a route may pass when it should not.`,
    );
  return hours === '24/7' ? undefined : hours;
}
