import { signal } from '@preact/signals';
import { CHINESE } from './chinese.js';
import type { Language } from './code.js';
import { ENGLISH, type Texts } from './english.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';
import { kindIn } from './kinds.js';

export const TEXTS: Record<Language, Texts> = { en: ENGLISH, de: GERMAN, fr: FRENCH, zh: CHINESE };

export const language = signal<Language>('en');

/** The page's texts, in its language. */
export function texts(): Texts {
  return TEXTS[language.value];
}

/** A keyword or category, in the page's language. */
export function kind(word: string): string {
  return kindIn(language.value, word);
}
