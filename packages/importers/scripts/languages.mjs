// Writes src/words/languages.generated.js: each language's words for kinds of place and goods, from OpenStreetMap's
// id-tagging-schema and Unicode's CLDR, and each time zone's official languages. The sources are too large to ship.
import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { wordsForGoods } from './goods.mjs';
import { englishWords, wordsByValue } from './terms.mjs';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const require = createRequire(import.meta.url);
const SCHEMA = dirname(require.resolve('@openstreetmap/id-tagging-schema/package.json'));
const CLDR = dirname(require.resolve('cldr-core/package.json'));
const EMOJI = `${dirname(require.resolve('cldr-annotations-full/package.json'))}/annotations`;
const OUTPUT = path('../src/words/languages.generated.js');

/** The share of the schema that a language must have translated. */
const LEAST_COVERAGE = 0.25;
/** The percentage of a country's people who must speak an official language for it to be local. */
const LEAST_SPEAKERS = 4;
/** CLDR's codes that the schema writes otherwise. */
const SCHEMA_CODES = { zh: 'zh-CN', zh_Hant: 'zh-TW', nb: 'no', sr_Latn: 'sr' };
/** Regional files that hold only what differs from their language's. */
const VARIANTS = { en: ['en-GB'], pt: ['pt-BR'], 'zh-TW': ['zh-HK'] };

const json = (file) => JSON.parse(readFileSync(file, 'utf8'));
const translation = (code) => json(`${SCHEMA}/dist/translations/${code}.min.json`)[code].presets;

function termsByLanguage() {
  const english = englishWords(translation('en'));
  const codes = Object.entries(json(`${SCHEMA}/dist/translations/index.json`))
    .filter(
      ([code, { pct }]) => pct >= LEAST_COVERAGE && /^([a-z]{2}|zh-CN|zh-TW)$/.test(code) && code !== 'zh',
    )
    .map(([code]) => code);
  return Object.fromEntries(
    codes.map((code) => {
      const cldrCode = { 'zh-CN': 'zh', 'zh-TW': 'zh-Hant' }[code] ?? code;
      const emoji = `${EMOJI}/${cldrCode}/annotations.json`;
      const goods = existsSync(emoji) ? wordsForGoods(json(emoji).annotations.annotations ?? {}) : [];
      const words = wordsByValue(code, [code, ...(VARIANTS[code] ?? [])].map(translation), {
        english,
        goods,
      });
      return [code, [...words].map(([value, list]) => [value, ...list].join('|')).join('\n')];
    }),
  );
}

function languagesByZone(known) {
  const { territoryInfo } = json(`${CLDR}/supplemental/territoryInfo.json`).supplemental;
  return Object.fromEntries(
    Object.entries(territoryInfo).flatMap(([region, { languagePopulation = {} }]) => {
      const codes = Object.entries(languagePopulation)
        .filter(
          ([, use]) =>
            /^(de_facto_)?official$/.test(use._officialStatus) && use._populationPercent >= LEAST_SPEAKERS,
        )
        .map(([code]) => SCHEMA_CODES[code] ?? code)
        .filter((code) => code !== 'en' && code in known);
      const locale = new Intl.Locale(`und-${region}`);
      const zones = codes.length ? (locale.getTimeZones?.() ?? locale.timeZones ?? []) : [];
      return zones.map((zone) => [zone, [...new Set(codes)]]);
    }),
  );
}

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const inputs = ['./languages.mjs', './terms.mjs', './goods.mjs', '../package.json'].map(path);

if (changedAt(OUTPUT) <= Math.max(...inputs.map(changedAt))) {
  const terms = termsByLanguage();
  const notices = [`${SCHEMA}/LICENSE.md`, `${CLDR}/LICENSE`].map((file) =>
    readFileSync(file, 'utf8').trim(),
  );
  const lines = [
    '// Written by scripts/languages.mjs.',
    `/*! Words from @openstreetmap/id-tagging-schema and Unicode CLDR.\n\n${notices.join('\n\n')}\n*/`,
    '// prettier-ignore',
    `export const TERMS = ${JSON.stringify(terms)};`,
    '// prettier-ignore',
    `export const LOCAL_LANGUAGES = ${JSON.stringify(languagesByZone(terms))};`,
  ];
  // Builds and tests may run this at the same time.
  writeFileSync(`${OUTPUT}.${process.pid}`, `${lines.join('\n')}\n`);
  renameSync(`${OUTPUT}.${process.pid}`, OUTPUT);
}
