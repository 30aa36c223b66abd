import type { Language } from '../code.js';
import { language } from '../language.js';
import { CHINESE } from './chinese.js';
import { ENGLISH, type WalkTexts } from './english.js';
import { FRENCH } from './french.js';
import { GERMAN } from './german.js';

const TEXTS: Record<Language, WalkTexts> = { en: ENGLISH, de: GERMAN, fr: FRENCH, zh: CHINESE };

export function walkTexts(): WalkTexts {
  return TEXTS[language.value];
}
