import { KNOWN_CHAINS } from '../concepts/chains.js';
import { linesOf } from '../concepts/concepts.js';
import { CHAIN_NAMES, CHAIN_SPECIALITIES } from './names.generated.js';
import type { PinyinNames } from './pinyin.js';

/** Equal for spellings of one name. */
export function chainKey(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const rowsOf = (text: string): string[][] => linesOf(text).map((line) => line.split('|'));

/** A chain's names, the Latin one first, and the names of a venue's places that are its branches. */
export interface Chain {
  names: string[];
  branches: string[];
}

/** From this length on, a name that starts with a well-known one is a branch: "Starbucks Reserve", "星巴克(湖滨店)". */
const isTelling = (key: string): boolean => key.length >= (/\p{sc=Han}/u.test(key) ? 3 : 7);

/** Two syllables are too few to tell that a longer name starts with a chain's. */
function speltInPinyin(name: string, pinyin?: PinyinNames): string[] {
  const spelt = pinyin?.spelt([...name], 0).at(-1);
  return spelt?.length === name.length && (spelt.isWhole || spelt.length > 2) ? spelt.names : [];
}

/** The chains with another name that have a branch among these names, and the well-known ones even if they have none. */
export function findChains(names: readonly string[], pinyin?: PinyinNames): Chain[] {
  const byKey = new Map<string, string[]>();
  // "McDonald's (baby care)" is no branch, but a part of one.
  for (const name of names.filter((own) => !own.includes(' (') || !names.includes(own.split(' (')[0])))
    byKey.set(chainKey(name), [...(byKey.get(chainKey(name)) ?? []), name]);
  byKey.delete('');
  const branchesOf = (name: string): string[] => [
    ...(byKey.get(chainKey(name)) ?? []),
    ...speltInPinyin(name, pinyin),
  ];
  const chains = new Map<string, Chain>();
  for (const row of rowsOf(KNOWN_CHAINS)) {
    const starts = row.map(chainKey).filter(isTelling);
    const longer = [...byKey].flatMap(([key, own]) =>
      starts.some((start) => key.startsWith(start)) ? own : [],
    );
    chains.set(chainKey(row[0]), {
      names: row,
      branches: [...new Set([...row.flatMap(branchesOf), ...longer])],
    });
  }
  // Names in scripts that the venue does not use cannot be its own, which spares most of the work.
  const hasOtherScripts = !!pinyin || names.some((name) => /[^\p{sc=Latn}\P{L}]/u.test(name));
  for (const row of rowsOf(CHAIN_NAMES)) {
    const known = chains.get(chainKey(row[0]));
    const branches = [...(known?.branches ?? []), ...(hasOtherScripts ? row : [row[0]]).flatMap(branchesOf)];
    if (branches.length)
      chains.set(chainKey(row[0]), {
        names: [...new Set([...(known?.names ?? []), ...row])],
        branches: [...new Set(branches)],
      });
  }
  return [...chains.values()];
}

let specialities: Map<string, Set<string>> | undefined;

/** The keys of the chains that are known for a concept, such as underwear or pizza. */
export function chainsKnownFor(id: string): ReadonlySet<string> | undefined {
  specialities ??= new Map(
    rowsOf(CHAIN_SPECIALITIES).map(([word, ...names]) => [word, new Set(names.map(chainKey))]),
  );
  return specialities.get(id);
}
