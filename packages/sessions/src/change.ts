import type { Query, ResolvedQuery } from '@tikrq/variants';

/** The paper's Table 3, (a) to (g), then the changes that it leaves out. */
export type Change =
  | 'longer-limit'
  | 'larger-k'
  | 'shorter-limit'
  | 'moved-source'
  | 'moved-target'
  | 'keyword-removed'
  | 'keyword-added'
  | 'smaller-k'
  | 'other'
  | 'several'
  | 'unchanged';

function isSubsequence(part: readonly string[], whole: readonly string[]): boolean {
  let found = 0;
  for (const word of whole) if (word === part[found]) found++;
  return found === part.length;
}

export function keywordChange(before: readonly string[], after: readonly string[]): Change | false {
  if (isSubsequence(after, before)) return after.length < before.length && 'keyword-removed';
  return isSubsequence(before, after) ? 'keyword-added' : 'other';
}

export function limitChange(before: number, after: number): Change | false {
  return after !== before && (after > before ? 'longer-limit' : 'shorter-limit');
}

export function countChange(before: number, after: number): Change | false {
  return after !== before && (after > before ? 'larger-k' : 'smaller-k');
}

/** The one case among some, or `several`. */
export function onlyCase(changes: readonly (Change | false)[]): Change {
  const [first = 'unchanged', second] = new Set(changes.filter((change) => change !== false));
  return second ? 'several' : first;
}

function signatures({ errands }: ResolvedQuery): string[] {
  return errands.map(({ word, stay, priority, notBefore, notAfter, after, choice }) =>
    JSON.stringify([word, stay, priority, notBefore, notAfter, after?.map((w) => errands[w].normal), choice]),
  );
}

/** A field with no case of its own is `other`, so a new one is searched for afresh until it is given one. */
function caseOf(field: keyof Query, before: ResolvedQuery, after: ResolvedQuery): Change | false {
  const [was, is] = [before.problem, after.problem];
  switch (field) {
    case 'timeLimit':
      return limitChange(was.timeLimit, is.timeLimit);
    case 'k':
      return countChange(was.k, is.k);
    case 'source':
      return was.course.source !== is.course.source && 'moved-source';
    case 'target':
      return was.course.ending !== is.course.ending && 'moved-target';
    case 'keywords':
      return keywordChange(signatures(before), signatures(after));
    case 'budget':
      return false;
    default:
      return 'other';
  }
}

/** Θ_c: which case leads from one query to the next. `after` is a change to `before`, resolved. */
export function changeBetween(before: ResolvedQuery, after: ResolvedQuery): Change {
  return onlyCase(after.changed.map((field) => caseOf(field, before, after)));
}
