// scripts/languages.mjs writes the module when the workspace is installed or built.

/** By language: a line for each OpenStreetMap value, as `value|word|word`. */
export const TERMS: Readonly<Record<string, string>>;
/** By time zone: the official languages there, other than English. */
export const LOCAL_LANGUAGES: Readonly<Record<string, readonly string[] | undefined>>;
