import { TikrqError, type Answer, type Planner } from '@tikrq/planner';
import { fullKeyword, wordOf } from '@tikrq/variants';
import type { LinkPart } from '../language/english.js';
import { merged, type Draft, type DraftChange } from '../trip/draft.js';
import type { Timing } from '../trip/timing.js';
import { writeDraft } from '../trip/url.js';

/** A part of a link that cannot be used, as the link has it. */
export interface Fault {
  part: LinkPart;
  text: string;
}

export interface Admitted {
  draft: Draft;
  faults: Fault[];
}

/** Asks with no search to speak of, and from anywhere if there is no start: enough to be refused, and to place the ends. */
export function probe(planner: Planner, draft: Draft): Answer {
  const { partitions, doors } = planner.venue;
  const anywhere = partitions.find(
    ({ id, polygon }) => polygon ?? doors.some(({ connects }) => connects.includes(id)),
  );
  return planner.plan({ source: anywhere?.id ?? '', ...draft, budget: { work: 1 } });
}

function refusalOf(planner: Planner, draft: Draft): TikrqError | undefined {
  try {
    probe(planner, draft);
    return undefined;
  } catch (error) {
    if (error instanceof TikrqError) return error;
    throw error;
  }
}

/** The least that has to go for the planner to stop refusing one field. */
function without(draft: Draft, field: string): { change: DraftChange; fault: Fault } {
  const [, name = 'keywords', inner] = /^(\w+)(?:\[(.*?)\])?/s.exec(field) ?? [];
  const key = name as keyof Draft;
  const index = Number(inner);
  if (key === 'keywords' && draft.keywords[index] !== undefined) {
    const word = wordOf(draft.keywords[index]);
    const isPlain = typeof draft.keywords[index] === 'string';
    // A later errand's conditions are still unchecked, so they are left as they are.
    const keywords = draft.keywords.toSpliced(index, 1, ...(isPlain ? [] : [word]));
    const conditions = Object.keys(fullKeyword(draft.keywords[index])).filter((other) => other !== 'word');
    const text = isPlain ? word : `${word}: ${conditions.join(', ')}`;
    return { change: { keywords }, fault: { part: isPlain ? 'via' : 'other', text } };
  }
  const value = draft[key];
  const isList = (key === 'closed' || key === 'avoid') && Array.isArray(value) && index >= 0;
  const params = writeDraft({ keywords: [], [key]: isList ? [value[index]] : value });
  const part = key === 'source' ? 'from' : key === 'target' ? 'to' : 'other';
  const text =
    part === 'other'
      ? [...new Set(params.keys())].join() + (isList ? `=${value[index]}` : '')
      : [...params.values()].join();
  return {
    change: { [key]: isList ? value.filter((_, i) => i !== index) : null },
    fault: { part, text: text || name },
  };
}

/** A link's times on the venue's clock. One that has passed is of an earlier visit. */
function withTimes(given: Draft, timing: Timing, now: number): Admitted {
  const { clock } = timing;
  const faults: Fault[] = [];
  let draft = given;
  for (const field of ['departAt', 'by'] as const) {
    const text = given[field];
    if (text === undefined) continue;
    const from = (field === 'by' && draft.departAt) || clock.read(now);
    const reading = /^\d?\d:\d\d$/.test(text) ? clock.next(text, from) : text;
    const isUsable =
      clock.momentOf(reading) >= (field === 'by' ? clock.momentOf(from) : timing.earliestDeparture(now));
    if (!isUsable) faults.push({ part: 'by', text });
    draft = merged(draft, { [field]: isUsable ? reading : null });
  }
  return { draft, faults };
}

/** Keeps every part of a link that can be used in the venue, and names the others. */
export function admit(planner: Planner, linked: Draft, timing: Timing, now: number): Admitted {
  const timed = withTimes(linked, timing, now);
  const { faults } = timed;
  let { draft } = timed;
  const refusal = (of: Draft): TikrqError | undefined =>
    refusalOf(planner, timing.asked(merged(of, { by: null }), now));
  for (let error = refusal(draft); error; error = refusal(draft)) {
    // "To the toilets" names no one place, and means the nearest.
    const nearest = error.field === 'target' && typeof draft.target === 'string' && { nearest: draft.target };
    if (nearest && !refusal({ keywords: [], target: nearest })) {
      draft = { ...draft, target: nearest };
      continue;
    }
    const { change, fault } = without(draft, error.field ?? '');
    const less = merged(draft, change);
    // The venue itself is at fault.
    if (JSON.stringify(less) === JSON.stringify(draft)) throw error;
    faults.push(fault);
    draft = less;
  }
  // With a start, the advice says this, and offers other words.
  const advice = draft.source ? [] : probe(planner, { keywords: draft.keywords.map(wordOf) }).advice;
  for (const { code, keyword = '' } of advice ?? [])
    if (code === 'unknown-keyword') faults.push({ part: 'via', text: keyword });
  return { draft: timing.opened(draft, now), faults };
}
