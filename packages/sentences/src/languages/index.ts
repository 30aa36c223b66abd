import { chinese } from './chinese.js';
import { english } from './english.js';
import { french } from './french.js';
import { german } from './german.js';
import type { Language } from './table.js';

/** The lexicon's columns are in this order. Of languages that fit a text equally well, the earlier is taken. */
export const LANGUAGES: readonly Language[] = [english, german, french, chinese];
