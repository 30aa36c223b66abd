import type { Partition } from '@tikrq/indoor-graph';
import { unique } from '../collections.js';

/** What station signs put with a platform's number. The tagging schema has no such word. */
// prettier-ignore
const SIGNS: Record<string, string | undefined> = {
  ca: 'Via #, Andana #', cs: 'Nástupiště #, Kolej #', da: 'Spor #', de: 'Gleis #, Bahnsteig #', en: 'Track #',
  es: 'Vía #, Andén #', fi: 'Raide #, Laituri #', fr: 'Voie #, Quai #', hu: '#. vágány', it: 'Binario #', ja: '#番線',
  ko: '#번 승강장', nl: 'Spoor #, Perron #', no: 'Spor #', pl: 'Peron #, Tor #', pt: 'Linha #, Plataforma #',
  ru: 'Платформа #, Путь #', sv: 'Spår #', tr: 'Peron #', uk: 'Платформа #, Колія #', 'zh-CN': '#站台, #号站台',
  'zh-TW': '#月台, #號月台',
};
const MOST_NAMES = 20;

const isTram = ({ tags }: Partition): boolean => !!tags?.includes('tram stop');

function numbersOf({ category, name = '', aliases = [] }: Partition): string[] {
  const names = category === 'platform' ? [name, ...aliases].slice(0, MOST_NAMES) : [];
  return names.flatMap((text) => /^Platform (.{1,20})$/.exec(text)?.[1] ?? []);
}

/** Adds the local word to each platform's names. A tram's platform gives way to a train's of the same number. */
export function namePlatforms(partitions: readonly Partition[], codes: readonly string[]): Partition[] {
  const signs = codes.flatMap((code) => SIGNS[code]?.split(', ') ?? []);
  const trains = new Set(partitions.flatMap((partition) => (isTram(partition) ? [] : numbersOf(partition))));
  return partitions.map((partition) => {
    const numbers = numbersOf(partition);
    if (!numbers.length) return partition;
    const givesWay = isTram(partition) && numbers.some((number) => trains.has(number));
    const [name, ...aliases] = givesWay
      ? numbers.map((number) => `Tram stop ${number}`)
      : unique([
          ...[partition.name ?? [], partition.aliases?.slice(0, MOST_NAMES) ?? []].flat(),
          ...numbers.flatMap((number) => signs.map((sign) => sign.replace('#', () => number))),
        ]);
    return { ...partition, name, aliases };
  });
}
