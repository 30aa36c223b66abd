// Picks, from one language of id-tagging-schema, the words that mean one kind of place or goods and no other.

const anyOf = (list) => `(${list.trim().split(/\s+/).join('|')})`;

const AMENITIES =
  anyOf(`atm bank bar bicycle_rental biergarten bureau_de_change cafe car_rental car_wash casino childcare
  cinema clinic dentist device_charging_station doctors dressing_room drinking_water fast_food food_court ice_cream
  internet_cafe karaoke_box library luggage_locker money_transfer nightclub parcel_locker parking pharmacy photo_booth
  place_of_worship police post_box post_office pub restaurant shower smoking_area social_facility taxi telephone theatre
  toilets trolley_bay vending_machine veterinary`);

/** Presets that are kinds of place indoors. The group is the OpenStreetMap value that their words are filed under. */
const PLACES = [
  /^shop\/(\w+)$/,
  new RegExp(`^amenity/${AMENITIES}$`),
  /^(?:amenity\/(?:restaurant|fast_food|cafe)|shop\/(?:clothes|beauty|hairdresser))\/(\w+)$/,
  /^tourism\/(hotel|museum|gallery|information)$/,
  /^leisure\/(fitness_centre|playground|amusement_arcade|bowling_alley|swimming_pool|sauna)$/,
  /^craft\/(shoemaker|key_cutter|watchmaker|photographer|electronics_repair)$/,
  /^(?:aeroway|railway|emergency|barrier|highway)\/(gate|platform|defibrillator|border_control|bus_stop)$/,
  /^(entrance)$/,
];
const MACHINE = /^amenity\/vending_machine\/(\w+)$/;
const EATING = /^amenity\/(restaurant|fast_food|food_court|cafe)\b/;

/** Fields whose options are goods: all of them, or those that match. */
const OPTIONS = {
  cuisine: /./,
  vending: /./,
  diet_multi: /./,
  clothes: /./,
  beauty: /./,
  content: /^(water|beer|wine)$/,
  payment_multi: /^cash$/,
  recycling_accepts: /^(batteries|clothes|shoes)$/,
};
/** Fields whose label is a facility. */
const LABELS = { changing_table: 'baby changing', 'toilets/wheelchair': 'accessible toilets' };

/** How a language says "shop": what is left of "Schuhladen" or "magasin de chaussures" is what people ask for. */
const SHOP_AFFIXES = {
  ca: /^botiga d(e |')/,
  da: /(butik|forretning|handel)$/,
  de: /((?<=ung|schaft|bedarf)s)?-?(fach)?(geschäft|laden|handlung|handel|händler)$/,
  es: /^tienda de /,
  fi: /(kauppa|liike)$/,
  fr: /^(magasin|boutique|marchand|vente|bureau|salon) d(e |['’])(vente d(e |['’]))?/,
  it: /^negozio di /,
  ja: /(専門店|販売店|店|屋)$/,
  ko: / ?(가게|판매점|매장)$/,
  nl: /(winkel|zaak|handel)$/,
  no: /(butikk|forretning|handel)$/,
  pt: /^loja de /,
  sv: /(butik|affär|handel)$/,
  'zh-CN': /(专卖店|商店|店)$/,
  'zh-TW': /(專賣店|商店|店)$/,
};

/** Endings that a compound or a trade adds to the word: Schokolade(n), Geschenk(e), Bäcker(ei), parfum(erie). */
const BENT = { de: /(?<=de)n$|(?<=nk)e$|(?<=er)ei$|(?<=k)waren$/, fr: /(?<=m)erie$/ };

/** A search term that more kinds of place than this have, as "machine", means none of them. */
const MOST_SHARING = 3;

const valueOf = (id) =>
  MACHINE.test(id)
    ? `${MACHINE.exec(id)[1]} machine`
    : PLACES.map((kind) => kind.exec(id)?.[1]).find(Boolean);
const parentOf = (id) => id.split('/').slice(0, 2).join('/');
const loosely = (word) => word.replace(/[ -]|s$/g, '');

/** Lists are split, and notes in brackets dropped. One letter is no word, but one Chinese character may be. */
function cleaned(texts) {
  return texts
    .flatMap((text) => text?.replace(/[(（].*?[)）]/g, '').split(/\s*[/|,、，;]\s*/) ?? [])
    .map((word) => word.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim())
    .filter((word) => /^([^<{]{2,40}|\p{sc=Han})$/u.test(word) && /\p{L}/u.test(word));
}

function add(map, key, items) {
  map.set(key, new Set([...(map.get(key) ?? []), ...items]));
}

/** Names and search terms by preset, and labels by value. */
function read(translations) {
  const [names, terms, labels] = [new Map(), new Map(), new Map()];
  for (const { presets = {}, fields = {} } of translations) {
    for (const [id, { name, aliases = [], terms: own = [] }] of Object.entries(presets)) {
      add(names, id, cleaned([name, ...aliases]));
      add(terms, id, cleaned(own));
    }
    for (const [field, wanted] of Object.entries(OPTIONS)) {
      for (const [value, label] of Object.entries(fields[field]?.options ?? {}))
        if (wanted.test(value)) add(labels, value, cleaned([label.title ?? label]));
    }
    // A diet's label may be untranslated or inflected; the field's terms have the everyday form.
    const { options: diets = {}, terms: dietTerms = [] } = fields.diet_multi ?? {};
    for (const [value, label] of Object.entries(diets)) {
      const [own = ''] = cleaned([label]);
      const alike =
        own.length > 6
          ? cleaned(dietTerms).filter((term) => term.slice(0, 6) === own.slice(0, 6) && !own.includes(' '))
          : [];
      add(labels, value, cleaned([...alike, own.replace(/(?<=ien)ne$/, '')]));
    }
    for (const [field, value] of Object.entries(LABELS)) {
      const { label, terms: own = [] } = fields[field] ?? {};
      // The terms also say whose and where: "baby", "toilets".
      const isOwn = (term) =>
        term !== 'baby' &&
        ![...(terms.get('amenity/toilets') ?? []), ...(names.get('amenity/toilets') ?? [])].includes(term);
      add(labels, value, cleaned([label, ...own]).filter(isOwn));
    }
  }
  return { names, terms, labels };
}

/** Adds the search terms that are neither another place's name, nor shared widely, nor English. */
function addTerms(words, { names, terms }, english) {
  const places = [...names].filter(([id]) => /^(shop|amenity|leisure|tourism|craft)\/\w+$/.test(id));
  const named = new Set([...words.values(), ...places.map(([, own]) => own)].flatMap((set) => [...set]));
  const users = new Map();
  for (const [id, own] of terms) for (const term of own) add(users, term, [id]);
  for (const [term, ids] of users) {
    if (named.has(term) || english.has(loosely(term))) continue;
    const kinds = new Set([...ids].map(parentOf));
    const values = new Set([...ids].map((id) => valueOf(id) ?? id));
    const eating = [...ids].filter((id) => EATING.test(id));
    for (const id of [...ids].filter(valueOf)) {
      const isRare = id === parentOf(id) ? kinds.size <= MOST_SHARING : values.size === 1;
      // Every kind of stop borrows a platform's word, and every place to eat a restaurant's.
      const isHead = id === 'railway/platform' && [...names.get(id)].some((name) => name.endsWith(term));
      if (isRare || isHead || (id === 'amenity/restaurant' && eating.length === ids.size))
        add(words, valueOf(id), [term]);
    }
    // What only several cuisines share, of restaurants and of fast food alike, is a word for eating.
    const isGeneral = eating.length === ids.size && kinds.size > 1 && values.size > 1;
    if (isGeneral && eating.every((id) => id !== parentOf(id))) add(words, 'food', [term]);
  }
}

/** Adds words for goods, but none that names a place, or is a term for one that sells nothing: a pill's "doctor". */
function addGoods(words, { names, terms, labels }, goods) {
  const sellsNothing =
    /^(healthcare|leisure|tourism|amenity\/(doc|dent|hosp|clinic|libr|cinema|theatre|school|coll))/;
  const places = [...names].filter(([id]) => /^(shop|amenity|aeroway)\b/.test(id));
  const others = [...names, ...terms].filter(([id]) => sellsNothing.test(id));
  const taken = new Set([...places, ...others].flatMap(([, own]) => [...own]));
  // Labels and names are exact, so a word that is one is not also a picture's.
  for (const own of labels.values()) for (const word of own) taken.add(word);
  // Several languages call a banknote what they call a ticket.
  for (const word of words.get('ticket') ?? []) taken.add(word.replace(/s$/, ''));
  for (const [value, list] of goods)
    add(
      words,
      value,
      cleaned(list).filter((word) => !taken.has(word)),
    );
}

/** Every word that the English schema uses. Other languages keep some of them, with looser meanings. */
export function englishWords(translation) {
  const { names, terms } = read([translation]);
  return new Set([...names.values(), ...terms.values()].flatMap((set) => [...set].map(loosely)));
}

/** `translations` are a language's file and those of its regions. */
export function wordsByValue(code, translations, { english, goods }) {
  const { names, terms, labels: words } = read(translations);
  // A machine's "food" is, in some languages, what a supermarket sells.
  const groceries = [...(words.get('food') ?? [])].filter((word) => terms.get('shop/supermarket')?.has(word));
  for (const word of groceries) words.get('food').delete(word);
  add(words, 'supermarket', groceries);
  for (const [id, own] of names) if (valueOf(id)) add(words, valueOf(id), own);
  // English terms are the loosest, and the importer has English words of its own.
  if (code !== 'en') addTerms(words, { names, terms }, english);

  const affix = SHOP_AFFIXES[code];
  for (const [id, own] of affix ? names : []) {
    if (!valueOf(id)) continue;
    // 花店 sells 花, but 酒店 is a hotel: only a shop's own name is cut down to one character.
    const stems = [...words.get(valueOf(id))].flatMap((word) =>
      cleaned([word.replace(affix, '')]).filter(
        (stem) => stem.length > 1 || (id.startsWith('shop/') && own.has(word)),
      ),
    );
    add(words, valueOf(id), stems);
    const bent = BENT[code] ? stems.map((stem) => stem.replace(BENT[code], '')) : [];
    add(words, valueOf(id), bent);
    for (const word of words.get(valueOf(id)))
      if (!word.replace(affix, '')) words.get(valueOf(id)).delete(word);
  }
  if (code !== 'en') addGoods(words, read(translations), goods);
  return new Map([...words].filter(([, set]) => set.size));
}
