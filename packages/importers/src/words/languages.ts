import { quote, TikrqError, type Venue } from '@tikrq/indoor-graph';
import { createKeywordIndex, normalizeWord, type KeywordIndex } from '@tikrq/keywords';
import { valueKey } from './kinds.js';
import { LOCAL_LANGUAGES, TERMS } from './languages.generated.js';
import { KINDS } from './vocabulary.js';

/** The share of names that must be in a language, how many languages may fit them alike, and how many names are looked at. */
const LEAST_SHARE = 0.05;
const MOST_ALIKE = 4;
const MOST_NAMES = 500;
/** A translated name says less of where the venue is than its main one. */
const ALIAS_WEIGHT = 0.25;

/** Scripts that give a language away. Japanese has Chinese characters too, so it comes first. */
const SCRIPTS: [code: string, letters: RegExp][] = [
  ['ja', /[\p{sc=Hira}\p{sc=Kana}]/u],
  ['ko', /\p{sc=Hang}/u],
  ['zh', /\p{sc=Han}/u],
  ['th', /\p{sc=Thai}/u],
  ['el', /\p{sc=Grek}/u],
  ['he', /\p{sc=Hebr}/u],
];

/** The code under which a language's words are filed: `de-AT` is `de`, and `zh` is `zh-CN`. */
function languageCode(given: string): string {
  const tag = given.trim().toLowerCase().replaceAll('_', '-');
  const [language] = tag.split('-');
  const chinese = /-(tw|hk|mo|hant)\b/.test(tag) ? 'zh-TW' : 'zh-CN';
  const code = language === 'zh' ? chinese : language === 'nb' ? 'no' : language;
  if (Object.hasOwn(TERMS, code)) return code;
  const fix = `Use any of: ${Object.keys(TERMS).join(', ')}.`;
  throw new TikrqError('invalid-argument', `There are no words for the language ${quote(given)}.`, fix, {
    field: 'languages',
  });
}

export function checkLanguages(given: readonly string[]): string[] {
  return [...new Set(given.map(languageCode))];
}

/** The official languages of a time zone's country. */
function officialLanguages(timeZone: string): readonly string[] {
  // The table has each zone under the runtime's name for it, which may be an older one.
  const zone = Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  return LOCAL_LANGUAGES[zone] ?? LOCAL_LANGUAGES[timeZone] ?? [];
}

let english: KeywordIndex | undefined;

/** What a venue with a place of every listed kind would understand. */
export function englishIndex(): KeywordIndex {
  return (english ??= createKeywordIndex(KINDS));
}

const parsed = new Map<string, Map<string, string[]>>();

function termsIn(code: string): Map<string, string[]> {
  let terms = parsed.get(code);
  if (!terms) {
    parsed.set(code, (terms = new Map()));
    for (const line of TERMS[code].split('\n')) {
      const [value, ...words] = line.split('|');
      const key = valueKey(value);
      terms.set(key, [...(terms.get(key) ?? []), ...words]);
    }
  }
  return terms;
}

/** A language's words for an OpenStreetMap value, or for goods by their English word. */
export function termsFor(code: string, value: string): readonly string[] {
  return termsIn(code).get(valueKey(value)) ?? [];
}

/** Everything that a language has words for. */
export function valuesIn(code: string): string[] {
  return TERMS[code].split('\n').map((line) => line.slice(0, line.indexOf('|')));
}

/** Whether the name is in the language's script, or holds its word for the place's kind, as "Apotheke am Turm" does. */
function isNamedIn(code: string, name: string, category: string): boolean {
  const script = SCRIPTS.find(([, letters]) => letters.test(name));
  if (script) return script[0].slice(0, 2) === code.slice(0, 2);
  const words = normalizeWord(name).split(/[^\p{L}\p{M}]+/u);
  const [value = category] = KINDS.find((kind) => kind.category === category)?.sources ?? [];
  return termsFor(code, value).some((term) => term.length > 3 && words.includes(term));
}

/** English, the country's official languages, and one more if the places' own names show it. */
export function localLanguages({ timeZone = 'UTC', partitions }: Venue): string[] {
  const codes = ['en', ...officialLanguages(timeZone)];
  const named = partitions.filter(({ name, category }) => name && category).slice(0, MOST_NAMES);
  const places = named.flatMap(({ name = '', aliases = [], category = '' }) =>
    [name, ...aliases.slice(0, 3)].map((text, i) => ({ name: text, category, weight: i ? ALIAS_WEIGHT : 1 })),
  );
  const namedIn = (code: string, among: typeof places): typeof places =>
    among.filter(({ name, category }) => isNamedIn(code, name, category));
  const explained = new Set(codes.flatMap((code) => namedIn(code, places)));
  // Names with English words for their kind, as "Fern Cafe", are found everywhere.
  const rest = places.filter(
    (place) =>
      !explained.has(place) &&
      !normalizeWord(place.name)
        .split(' ')
        .some((word) => englishIndex().match(word).known),
  );
  const counts = Object.keys(TERMS)
    .filter((code) => code !== 'zh-TW')
    .map((code) => ({
      code,
      count: namedIn(code, rest).reduce((sum, { weight }) => sum + weight, 0),
    }));
  const most = Math.max(...counts.map(({ count }) => count));
  const leaders = counts.filter(({ count }) => count === most).map(({ code }) => code);
  // Of languages that share the word, the best translated; a word that very many share shows nothing.
  const shown = most > 0 && most >= LEAST_SHARE * named.length && leaders.length <= MOST_ALIKE;
  return shown ? [...codes, leaders.sort((a, b) => TERMS[b].length - TERMS[a].length)[0]] : codes;
}
