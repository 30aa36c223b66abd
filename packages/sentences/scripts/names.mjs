// Writes src/names/names.generated.js: the names and specialities of chains, from OpenStreetMap's name-suggestion-index,
// and the pinyin of common Chinese characters, from pinyin-pro. The sources are too large to ship.
import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pinyin } from 'pinyin-pro';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const INDEX = path('../node_modules/name-suggestion-index');
const OUTPUT = path('../src/names/names.generated.js');

const LATIN = /^[\p{sc=Latn}\P{L}]+$/u;
const NAME_TAG = /^(brand|name|short_name)(:(en|zh|zh-Hans|zh-Hant|ja|ko|ru|uk|ar|th|el|he))?$/;
/** Kinds of chain that are not found indoors. */
const OUTDOORS =
  /\/(fuel|charging_station|car|car_\w+|tyres|truck\w*|motorcycle\w*|storage_rental|pawnbroker|vending_machine)$/;
/** The lexicon's word for a value of `cuisine` or `clothes`. Others are left out. */
// prettier-ignore
const SPECIALITIES = {
  underwear: 'underwear', lingerie: 'underwear', women: 'womenswear', men: 'menswear', children: 'childrenswear', sports: 'sports',
  pizza: 'pizza', burger: 'burger', chicken: 'fried chicken', bubble_tea: 'bubble tea', sandwich: 'sandwich',
  chinese: 'chinese', japanese: 'japanese', mexican: 'mexican', italian: 'italian', sushi: 'sushi', salad: 'salad',
  steak_house: 'steak', donut: 'donut', asian: 'asian', juice: 'juice', ramen: 'ramen', kebab: 'kebab',
  hotpot: 'hot pot', hot_dog: 'hot dog', noodle: 'noodles', ice_cream: 'ice cream', thai: 'thai', pasta: 'pasta',
};

function chains() {
  const { nsi } = JSON.parse(readFileSync(`${INDEX}/dist/json/nsi.min.json`, 'utf8'));
  return Object.entries(nsi)
    .filter(([kind]) => /^brands\/(shop|amenity|leisure)\//.test(kind) && !OUTDOORS.test(kind))
    .flatMap(([, { items }]) => items.map(({ tags }) => tags));
}

function addTo(groups, key, values) {
  groups.set(key, new Set([...(groups.get(key) ?? []), ...values]));
}

/** A line for each chain that has names in more than one script. Its Latin name joins the entries of its countries. */
function namesInScripts(all) {
  const groups = new Map();
  for (const tags of all) {
    const names = Object.keys(tags).flatMap((key) => (NAME_TAG.test(key) ? tags[key] : []));
    const latin = tags['brand:en'] ?? tags['name:en'] ?? names.find((name) => LATIN.test(name));
    // "喜茶 Heytea" only repeats two other names.
    const others = names.filter((name) => !LATIN.test(name) && !name.includes(latin) && !/[|;]/.test(name));
    if (latin && others.length) addTo(groups, latin.toLowerCase(), others);
  }
  return [...groups].map(([latin, others]) => [latin, ...others].join('|')).join('\n');
}

function namesBySpeciality(all) {
  const groups = new Map();
  for (const { cuisine, clothes, brand, name = brand, 'brand:en': english } of all) {
    // A chain for women and men has no speciality.
    for (const value of cuisine?.split(';') ?? [clothes])
      if (name && SPECIALITIES[value]) addTo(groups, SPECIALITIES[value], [(english ?? name).toLowerCase()]);
  }
  return [...groups].map(([word, names]) => [word, ...names].join('|')).join('\n');
}

/** The 6,763 characters of GB 2312 by syllable, without tones. */
function charactersBySyllable() {
  const decoder = new TextDecoder('gbk');
  const groups = new Map();
  for (let row = 0xb0; row <= 0xf7; row++) {
    for (let cell = 0xa1; cell <= 0xfe; cell++) {
      const character = decoder.decode(Uint8Array.of(row, cell));
      if (!/\p{sc=Han}/u.test(character)) continue;
      for (const syllable of pinyin(character, { multiple: true, toneType: 'none', v: true, type: 'array' }))
        if (/^[a-z]*[aeiouv][a-z]*$/.test(syllable)) addTo(groups, syllable, character);
    }
  }
  return [...groups].map(([syllable, characters]) => `${syllable}|${[...characters].join('')}`).join('\n');
}

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt(OUTPUT) <= Math.max(changedAt(path('./names.mjs')), changedAt(path('../package.json')))) {
  const all = chains();
  const notices = [`${INDEX}/LICENSE.md`, path('../node_modules/pinyin-pro/LICENSE')].map((file) =>
    readFileSync(file, 'utf8').trim(),
  );
  const tables = {
    CHAIN_NAMES: namesInScripts(all),
    CHAIN_SPECIALITIES: namesBySpeciality(all),
    SYLLABLES: charactersBySyllable(),
  };
  const lines = [
    '// Written by scripts/names.mjs.',
    `/*! Names from name-suggestion-index, and readings from pinyin-pro.\n\n${notices.join('\n\n')}\n*/`,
    ...Object.entries(tables).map(
      ([name, text]) => `// prettier-ignore\nexport const ${name} = ${JSON.stringify(text)};`,
    ),
  ];
  // Builds and tests may run this at the same time.
  writeFileSync(`${OUTPUT}.${process.pid}`, `${lines.join('\n')}\n`);
  renameSync(`${OUTPUT}.${process.pid}`, OUTPUT);
}
