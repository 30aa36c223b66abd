import type { LanguageOptions } from '../instruction.js';
import { CHINESE } from './chinese.js';
import { ENGLISH } from './english.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';
import type { Language } from './language.js';

/** The languages that directions come in. */
export const LANGUAGES = ['en', 'de', 'fr', 'zh'] as const;
type Code = (typeof LANGUAGES)[number];

const BY_CODE: Record<Code, Language> = { en: ENGLISH, de: GERMAN, fr: FRENCH, zh: CHINESE };

/** The first of these language tags that directions come in, whatever its region; failing that, English. */
export function languageOf(tags: LanguageOptions['language'] = []): Code {
  const codes = [tags].flat().map((tag) => tag.toLowerCase().split(/[-_]/)[0]);
  return codes.find((code): code is Code => Object.hasOwn(BY_CODE, code)) ?? 'en';
}

export function chooseLanguage(tags: LanguageOptions['language']): Language {
  return BY_CODE[languageOf(tags)];
}
