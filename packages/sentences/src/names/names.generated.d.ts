// scripts/names.mjs writes the module when the workspace is installed or built.

/** A line for each chain, as `latin name|other name|other name`. */
export const CHAIN_NAMES: string;
/** A line for each speciality, as `word of the lexicon|chain|chain`. */
export const CHAIN_SPECIALITIES: string;
/** A line for each syllable of pinyin, as `syllable|characters`. */
export const SYLLABLES: string;
