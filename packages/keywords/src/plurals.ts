/**
 * What a stem must end in, its singular ending and its plural ending. The stems are narrow on purpose: a wide
 * rule, such as the German -e, would take the typo "coffe" for a singular.
 */
const ENDINGS: [stem: RegExp, singular: string, plural: string][] = [
  [/\p{L}.[^s]$|^(?:tv|pc|cd)$/u, '', 's'],
  [/(?:ss|[ub]us|^bus|^gas|lens|x|z|ch|sh|ato|ngo|vegan|frei)$/, '', 'es'],
  [/.[^aeiou]$/, 'y', 'ies'],
  [/(?:scar|el|al|loa|lea)$/, 'f', 'ves'],
  [/kni$/, 'fe', 'ves'],
  [/^(?:wo)?$/, 'man', 'men'],
  [/^child$/, '', 'ren'],
  [/^$/, 'mouse', 'mice'],
  // French
  [/(?:au|eu|jou|chou)$/, '', 'x'],
  [/...$/, 'al', 'aux'],
  // Spanish
  [/(?:[dl]or|tel|[cs]ion|dad|lon|lar|loj)$/, '', 'es'],
  [/.[iu]$/, 'z', 'ces'],
  // German
  [/(?:uh|sch|eug|kt|iel|brot|schaft|trank|gerat|vegan|frei)$/, '', 'e'],
  [/(?:sch|um|ill|ek|ett|rt|os|ulp|eri|war)e$/, '', 'n'],
  [/(?:ung|ei|uhr|rift)$/, '', 'en'],
  [/(?:buch|kleid|haus|rad|glas|^ei)$/, '', 'er'],
];

function otherNumbers(word: string): string[] {
  const forms: string[] = [];
  for (const [stems, singular, plural] of ENDINGS) {
    if (word.endsWith(singular)) {
      const stem = word.slice(0, word.length - singular.length);
      if (stems.test(stem)) forms.push(stem + plural);
    }
    if (word.endsWith(plural)) {
      const stem = word.slice(0, -plural.length);
      if (stems.test(stem)) forms.push(stem + singular);
    }
  }
  return forms;
}

/** What a phrase could be with one of its words, or all of them, in the other grammatical number. */
export function inflections(phrase: string): string[] {
  const words = phrase.split(' ');
  const forms = words.map(otherNumbers);
  const oneChanged = forms.flatMap((options, i) =>
    options.map((form) => words.map((word, j) => (i === j ? form : word)).join(' ')),
  );
  return [...oneChanged, forms.map((options, i) => options[0] ?? words[i]).join(' ')];
}
