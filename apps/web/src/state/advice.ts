import type { Advice, QueryChange } from '@tikrq/planner';
import { wordOf } from '@tikrq/variants';
import { texts } from '../language/language.js';
import { changeLabel, quotedWords } from '../language/wording.js';
import { merged, withWord, type Draft, type DraftChange } from '../trip/draft.js';

export interface Button {
  label: string;
  change: DraftChange;
}

export interface Remedy {
  reasons: string[];
  buttons: Button[];
}

/** A change to the query as a change to the draft; none if the page must not offer it. */
export type Adopt = (change: QueryChange) => DraftChange | undefined;

export function buttonsFor(
  asked: Draft,
  change: QueryChange | undefined,
  adopt: Adopt,
  respelled: string[] = [],
): Button[] {
  const own = change && adopt(change);
  return own ? [{ label: changeLabel(asked, own, respelled), change: own }] : [];
}

/** The planner's change, and the same with each other suggestion in place of its first. */
function choices(asked: Draft, group: readonly Advice[], adopt: Adopt): Button[] {
  const [{ change }] = group;
  const respelled = group.flatMap(({ keyword, suggestions }) =>
    keyword && suggestions?.length ? keyword : [],
  );
  const { keywords } = merged(asked, change ?? {});
  const others = group.flatMap(({ keyword = '', suggestions = [] }) => {
    const index = keywords.map(wordOf).indexOf(change ? suggestions[0] : keyword);
    const words = index < 0 ? [] : suggestions.slice(change ? 1 : 0);
    return words.map((word) => ({ ...change, keywords: withWord(keywords, index, word) }));
  });
  return [change, ...others].flatMap((each) => buttonsFor(asked, each, adopt, respelled));
}

/** Advice as reasons and buttons. Reasons that share a change stand together, since its button answers them all. */
export function remedies(asked: Draft, advice: readonly Advice[], adopt: Adopt): Remedy[] {
  const groups = new Map<string | number, Advice[]>();
  advice.forEach((piece, i) => {
    const key = piece.change ? JSON.stringify(piece.change) : i;
    groups.set(key, [...(groups.get(key) ?? []), piece]);
  });
  return [...groups.values()].map((group) => ({
    reasons: group.map((piece) => texts().reason(piece, quotedWords(piece.keyword ? [piece.keyword] : []))),
    buttons: choices(asked, group, adopt),
  }));
}
