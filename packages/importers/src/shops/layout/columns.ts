import { normalizeWord } from '@tikrq/keywords';

/** Each column's headings, without accents, spaces or punctuation. Of two in one list, the earlier here wins. */
const HEADINGS = {
  id: 'id partition partitionid unitid shopid storeid unit unitno unitnumber einheit 铺位号 编号',
  level: 'level floor levelid etage ebene niveau planta piso piano geschoss stockwerk verdieping 楼层',
  name: 'name shopname storename tenantname shop store tenant occupant brand nom nombre nome naam geschaft mieter enseigne boutique tienda 名称 店名 店铺名称 商户名称 品牌',
  aliases: 'aliases alias othernames',
  category: 'category type kategorie categorie categoria branche 类别 业态',
  tags: 'tags tag keywords products stichworte motscles etiquetas 标签',
  cost: 'cost price kosten preis cout prix coste costo precio 价格',
  wait: 'wait waittime waiting waitingtime wartezeit attente espera 等待时间',
};

/** The hours may take several columns, which have headings of their own. */
export type Column = keyof typeof HEADINGS | 'hours';
export const COLUMNS = [...Object.keys(HEADINGS), 'hours'] as Column[];

const MEANINGS = new Map(
  Object.entries(HEADINGS).flatMap(([column, headings]) =>
    headings.split(' ').map((heading, rank) => [heading, { column: column as Column, rank }]),
  ),
);
const MINUTES = /^(?:m|mn|mins?|minute[ns]?|minutos|分钟)$/;
const HOURS = /^(?:h|hrs?|hours?|std|stunden|heures|horas|小时)$/;
const UNIT = /^(?:in|s|secs?|seconds?|sekunden|secondes|segundos|秒|mm|ss|hh|eur|usd|gbp)$/;

function wordsOf(heading: string): string[] {
  const spaced = heading.slice(0, 200).replace(/([a-z])([A-Z])/g, '$1 $2');
  return (
    normalizeWord(spaced)
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** "Wait time (min)", "waitTime" and "WAIT_MINUTES" are all the wait. */
export function readHeading(heading: string): { column: Column; rank: number } | undefined {
  const words = wordsOf(heading.split(/[([（]/, 1)[0]);
  const unitless = words.filter((word) => ![MINUTES, HOURS, UNIT].some((unit) => unit.test(word)));
  return MEANINGS.get(words.join('')) ?? MEANINGS.get(unitless.join(''));
}

/** The seconds that a bare number stands for in the wait column. */
export function waitUnit(heading: string): number {
  const words = wordsOf(heading);
  return words.some((word) => MINUTES.test(word)) ? 60 : words.some((word) => HOURS.test(word)) ? 3600 : 1;
}
