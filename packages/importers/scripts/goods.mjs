// The tagging schema names shops, and hardly what they sell. CLDR describes each emoji in each language, which does.

/** Goods by their English word, and the emoji that show them. */
// prettier-ignore
const PICTURES = {
  medicine: '💊', plaster: '🩹', toothbrush: '🪥', lotion: '🧴', soap: '🧼', razor: '🪒', 'toilet paper': '🧻', lipstick: '💄', makeup: '💄💅',
  'nail polish': '💅', haircut: '💇', glasses: '👓', sunglasses: '🕶', cash: '💰💵💶💴💸🏧', 
  book: '📕📖📚', newspaper: '📰🗞', pen: '🖊🖋✏', envelope: '✉', parcel: '📦', gift: '🎁', flowers: '💐🌹🌷',
  toys: '🧸', 'video games': '🎮', cigarettes: '🚬', umbrella: '☂', suitcase: '🧳', handbag: '👜👛', backpack: '🎒',
  ring: '💍💎', watch: '⌚', sneakers: '👟', shoes: '👞👠', boots: '👢', sandals: '👡', shirt: '👕👚', jeans: '👖', dress: '👗', coat: '🧥', socks: '🧦',
  scarf: '🧣', gloves: '🧤', phone: '📱', laptop: '💻', headphones: '🎧', adapter: '🔌', battery: '🔋', camera: '📷',
  bread: '🍞🥖', croissant: '🥐', pretzel: '🥨', cake: '🍰🎂🧁', donut: '🍩', sandwich: '🥪', burger: '🍔', fries: '🍟',
  pizza: '🍕', sushi: '🍣', noodles: '🍜', pasta: '🍝', salad: '🥗', dumplings: '🥟', 'ice cream': '🍦🍨', chocolate: '🍫',
  candy: '🍬🍭', milk: '🥛', cheese: '🧀', egg: '🥚', fruit: '🍎🍌🍊', tea: '🍵', 'bubble tea': '🧋', juice: '🧃',
  'soft drink': '🥤', beer: '🍺🍻', wine: '🍷', whisky: '🥃', cocktail: '🍸🍹', toilets: '🚻🚾', 'female toilets': '🚺',
  'male toilets': '🚹', 'left luggage': '🛅', 'baggage claim': '🛄',
};

/** `[goods, words]` from one language's annotations. */
export function wordsForGoods(annotations) {
  const uses = new Map();
  for (const word of Object.values(annotations).flatMap((emoji) => emoji.default ?? []))
    uses.set(word, (uses.get(word) ?? 0) + 1);
  return Object.entries(PICTURES).map(([goods, pictures]) => {
    const own = [...pictures].map((picture) => annotations[picture] ?? {});
    const keywords = own.flatMap((emoji) => emoji.default ?? []);
    const names = own.flatMap((emoji) => emoji.tts ?? []);
    // Keywords are associations, as a lipstick's "red". One counts if several of these emoji have it or no other does,
    // or if it is in the name and rare.
    const isOwn = (word) => {
      const here = keywords.filter((other) => other === word).length;
      const inName = names.some((name) => `${name.toLowerCase()} `.includes(`${word.toLowerCase()} `));
      return (here > 1 && uses.get(word) <= here * here) || uses.get(word) - here <= (inName ? 2 : 0);
    };
    // A name such as "closed book" describes the picture; nobody types it.
    return [
      goods,
      [...names.filter((name) => keywords.includes(name) || !name.includes(' ')), ...keywords.filter(isOwn)],
    ];
  });
}
