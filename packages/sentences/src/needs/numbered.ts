import type { KeywordRecord } from '@tikrq/keywords';
import { stemsOf } from '../text/phrase-table.js';
import { tokenize } from '../text/tokens.js';
import { dictionary } from './dictionary.js';
import { is, NO_ROLES, type Item } from './item.js';
import type { Thing } from './thing.js';

/** The concepts that take a number. */
const KINDS = ['gate', 'platform', 'entrance'];
const CODE = /(?<![a-z])(?:[a-z][ -]?|[a-z]{2})?\d+(?:\.\d+)*(?:[a-z](?![a-z]))?/g;

/** The kind of numbered place that some words name: '' for "room" or for no words, and undefined for anything else. */
function kindCalled(text: string): string | undefined {
  const words = tokenize(text).filter(({ kind, stem }) => kind !== 'mark' && stem !== '号');
  const senses = dictionary().phrases.find(stemsOf(words));
  const kind = senses.find(({ concept }) => concept && KINDS.includes(concept.id))?.concept?.id;
  return kind ?? (!words.length || senses.some(({ role }) => role === 'numbered') ? '' : undefined);
}

/** The places that are known by a number, such as "Gate B12", "Platform 1/2" and "2.17". */
export class NumberedPlaces {
  private readonly byCode = new Map<string, { record: number; name: string; kind: string }[]>();
  private readonly names = new Set<string>();

  constructor(records: readonly KeywordRecord[]) {
    records.forEach(({ name, aliases = [], category = '' }, record) => {
      for (const text of [name ?? '', ...aliases]) {
        const lower = text.toLowerCase();
        const codes = lower.match(CODE);
        const called = codes ? kindCalled(lower.replace(CODE, ' ')) : undefined;
        // A shop may be called "O2" or "123".
        const kind = called === '' && category ? kindCalled(category) : called;
        if (called === undefined) continue;
        if (kind !== undefined) this.names.add(text);
        for (const code of (codes ?? []).map((own) => own.replace(/[ -]|(?<!\d)0+(?=\d)/g, '')))
          this.byCode.set(code, [
            ...(this.byCode.get(code) ?? []),
            { record, name: name ?? text, kind: kind ?? '' },
          ]);
      }
    });
  }

  hasName(name: string): boolean {
    return this.names.has(name);
  }

  hasCode(code: string): boolean {
    return this.byCode.has(code);
  }

  /** Gate 4 is never platform 4, but may be a place that is just called "4". */
  find(code: string, kind: string): Thing {
    const all = this.byCode.get(code) ?? [];
    const same = all.filter((place) => place.kind === kind);
    const places = same.length ? same : all.filter((place) => !kind || !place.kind);
    return {
      words: [...new Set(places.map(({ name }) => name))],
      records: [...new Set(places.map(({ record }) => record))],
      isName: true,
    };
  }
}

/** The kind that an item puts a number to: '' for any, and undefined for none. */
function kindOf(item: Item | undefined): string | undefined {
  const id = item?.thing?.concept?.id;
  return id && KINDS.includes(id) ? id : item?.roles.has('numbered') ? '' : undefined;
}

function digitsOf(item: Item | undefined): string | undefined {
  if (!item || item.time) return undefined;
  if (/^[a-z]{0,2}\d[\d.]*[a-z]?$/.test(item.folded)) return item.folded;
  // "Un" is no number in "porte un cadeau", but "一" and "one" may be.
  return is(item, 'article') && !/^(one|一)$/.test(item.folded) ? undefined : item.number?.toString();
}

const isLetter = (item: Item | undefined): boolean => /^[a-z]$/.test(item?.folded ?? '');

/** A code from `at` on, as "B12", "B 12", "12a" or "four", and the position after it. */
function codeAt(items: readonly Item[], at: number): [code: string, next: number] | undefined {
  const [item, next] = [items[at], items[at + 1]];
  // Most items start no code.
  if (!item || (item.number === undefined && !/^[a-z]{0,2}(\d|$)/.test(item.folded))) return undefined;
  if (isLetter(item) && /^\d/.test(digitsOf(next) ?? '')) return [`${item.folded}${digitsOf(next)}`, at + 2];
  const code = digitsOf(item);
  if (!code) return undefined;
  return isLetter(next) && next.start === item.end ? [code + next.folded, at + 2] : [code, at + 1];
}

/** Joins each number that names a place with its kind: "gate B12", "Gleis 4", "4号站台", or a code such as "C2" alone. */
export function joinNumbered(items: readonly Item[], places: NumberedPlaces): Item[] {
  const joined: Item[] = [];
  for (let first = 0; first < items.length;) {
    let kind: string | undefined;
    let at = first;
    for (; kindOf(items[at]) !== undefined; at++) kind ||= kindOf(items[at]);
    const found = codeAt(items, at);
    let next = found?.[1] ?? at;
    // In "3 gate B12", the gate has its own number.
    const isTaken =
      /^\d+$/.test(found?.[0] ?? '') && kindOf(items[next]) && /\d/.test(items[next + 1]?.folded ?? '');
    if (found && !kind && !isTaken)
      for (; kindOf(items[next]) !== undefined; next++) kind ||= kindOf(items[next]);
    // Alone, a code needs a letter or a point, as "2" is more often a count. A lone "a" is an article.
    const isCode =
      found &&
      /[a-z.]/.test(found[0]) &&
      places.hasCode(found[0]) &&
      !items[at].roles.size &&
      !items[at].thing;
    if (found && (kind !== undefined || isCode)) {
      const [{ start }, { end }, [code]] = [items[first], items[next - 1], found];
      joined.push({
        start,
        end,
        folded: code,
        roles: NO_ROLES,
        thing: places.find(code, kind ?? ''),
        isNumbered: true,
      });
      first = next;
    } else joined.push(items[first++]);
  }
  return joined;
}
