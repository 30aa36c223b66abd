import { didYouMean, quote, type Venue } from '@tikrq/indoor-graph';
import { createKeywordIndex, type KeywordIndex } from '@tikrq/keywords';
import { groupBy } from '../collections.js';
import { LevelFinder } from './levels.js';

/** Looking for a near spelling reads every name, so only the first few unmatched rows get one. */
const MOST_HINTS = 200;
const MOST_LISTED = 5;
const AS_TEXT = 'Format the id column as text, and type the id again.';

/** What a row says about which partition it is for. Texts may be empty. */
export interface RowKey {
  id: string;
  /** The number that a workbook stores for the id. */
  idNumber?: number;
  /** Whether a spreadsheet may have rewritten the id: it has not where a workbook stores it as text. */
  mayBeRewritten: boolean;
  name: string;
  level: string;
  /** The name of its sheet, or the heading row above it. It may be a level, and then tells namesakes apart. */
  section: string;
}

export type Match = { partition: number; by: 'id' | 'name'; warning?: string } | { problem: string };

/** The number that a spreadsheet makes of a text: the same for `1.10` and `1.1`, `007` and `7`, `2E3` and `2000`. */
function asNumber(text: string): number | undefined {
  const isNumber = /^[+-]?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?$/i.test(text);
  return isNumber ? Number(Number(text.replace(',', '.')).toPrecision(15)) : undefined;
}

/** Whether an id is as a spreadsheet writes a number, so that it may once have been another. */
function looksRewritten(id: string): boolean {
  return String(asNumber(id)) === id.replace(',', '.') || /e\+\d+$/i.test(id);
}

/** Finds the partition that a row is about. It never picks one of several, nor guesses at a spelling. */
export class Matcher {
  readonly levels: LevelFinder;
  private readonly venue: Venue;
  private readonly exactIds: Map<string, number>;
  private readonly numericIds: Map<number | undefined, number[]>;
  private readonly ids: KeywordIndex;
  private readonly names: KeywordIndex;
  private hints = 0;

  constructor(venue: Venue) {
    const { partitions, levels } = venue;
    this.venue = venue;
    this.levels = new LevelFinder(levels);
    this.exactIds = new Map(partitions.map(({ id }, p) => [id, p]));
    this.numericIds = groupBy(partitions.keys(), (p) => asNumber(partitions[p].id));
    this.numericIds.delete(undefined);
    this.ids = createKeywordIndex(partitions.map(({ id }) => ({ name: id })));
    this.names = createKeywordIndex(partitions.map(({ name, aliases }) => ({ name, aliases })));
  }

  /** The exact id, or the only one that differs in case or spacing alone. */
  withId(id: string): number | undefined {
    const exact = this.exactIds.get(id);
    const alike = exact === undefined ? this.ids.named(id) : [exact];
    return alike.length === 1 ? alike[0] : undefined;
  }

  /** The partitions whose ids a spreadsheet would turn into the row's. */
  withSameNumber({ id, idNumber, mayBeRewritten }: RowKey): number[] {
    const number = idNumber ?? (mayBeRewritten && looksRewritten(id) ? asNumber(id) : undefined);
    return this.numericIds.get(number) ?? [];
  }

  /** A spreadsheet curls apostrophes, and typists leave out accents; neither makes another name. */
  withName(name: string): number[] {
    if (!name) return [];
    const { records, readAs } = this.names.match(name);
    return readAs?.why === 'plural' ? [] : Array.from(records);
  }

  /** `idCounts` has how many rows of the row's table give each id. */
  find(key: RowKey, idCounts: ReadonlyMap<string, number>): Match {
    const { id, name } = key;
    const byId = this.byId(key, idCounts);
    if (byId) return byId;
    if (!name)
      return { problem: id ? `No partition has the id ${quote(id)}.` : 'The row has no id and no name.' };
    const byName = this.byName(key);
    if (!id || 'problem' in byName) return byName;
    const warning = `No partition has the id ${quote(id)}; matched by name to ${this.label(byName.partition)}.`;
    return { ...byName, warning };
  }

  private byId(key: RowKey, idCounts: ReadonlyMap<string, number>): Match | undefined {
    const { partitions } = this.venue;
    const exact = this.withId(key.id);
    // An id that another row spells out, as `1.10`, is that row's.
    const rivals = this.withSameNumber(key).filter((p) => p !== exact && !idCounts.has(partitions[p].id));
    if (!rivals.length) return exact === undefined ? undefined : { partition: exact, by: 'id' };
    const all = exact === undefined ? rivals : [exact, ...rivals];
    const bearers = this.withName(key.name);
    if (exact === undefined && bearers.length && !all.some((p) => bearers.includes(p))) return undefined;
    const left = [bearers, this.onLevel(all, key.level), this.onLevel(all, key.section)].reduce(
      (kept, wanted) =>
        kept.some((p) => wanted.includes(p)) ? kept.filter((p) => wanted.includes(p)) : kept,
      all,
    );
    if (left.length === 1 && left[0] !== exact) {
      const warning = `The id ${quote(key.id)} is taken for ${this.label(left[0])}, which a spreadsheet turns into that number. ${AS_TEXT}`;
      return { partition: left[0], by: 'id', warning };
    }
    if (exact !== undefined && (left.length === 1 || !looksRewritten(key.id)))
      return { partition: exact, by: 'id' };
    const doubt = `A spreadsheet writes the id ${quote(key.id)} for any of ${this.list(left)}.`;
    // A text file may never have been in a spreadsheet. Where it has the id twice, it has.
    const isTrusted = exact !== undefined && key.idNumber === undefined && idCounts.get(key.id) === 1;
    return isTrusted
      ? {
          partition: exact,
          by: 'id',
          warning: `${doubt} The row is used for ${quote(partitions[exact].id)}.`,
        }
      : { problem: `${doubt} ${AS_TEXT}` };
  }

  private byName({ id, name, level, section }: RowKey): Match {
    const bearers = this.withName(name);
    if (bearers.length) return this.choose(bearers, name, level, section);
    const partition = this.withId(name);
    if (partition !== undefined) return { partition, by: 'name' };
    const names = this.hints++ < MOST_HINTS ? this.venue.partitions.flatMap((other) => other.name ?? []) : [];
    const fix = didYouMean(name, names) ?? 'Give the id of its partition.';
    return { problem: `No partition has ${id && `the id ${quote(id)} or `}the name ${quote(name)}. ${fix}` };
  }

  private choose(bearers: number[], name: string, level: string, section: string): Match {
    const hasLevel = this.levels.find(level).length > 0;
    const onLevel = this.onLevel(bearers, hasLevel ? level : section);
    const here = this.levels.isExact(level) || onLevel.length ? onLevel : bearers;
    if (here.length === 1) return { partition: here[0], by: 'name' };
    const problem = here.length
      ? `${here.length} partitions are named ${quote(name)}`
      : `${quote(name)} is not on level ${quote(level)}`;
    return {
      problem: `${problem}. Give the id of the one you mean: ${this.list(here.length ? here : bearers)}.`,
    };
  }

  private onLevel(candidates: number[], level: string): number[] {
    const ids = this.levels.find(level);
    return candidates.filter((p) => ids.includes(this.venue.partitions[p].level));
  }

  /** The partition's id, in quotes. */
  label(partition: number): string {
    return quote(this.venue.partitions[partition].id);
  }

  private list(candidates: number[]): string {
    return candidates
      .slice(0, MOST_LISTED)
      .map((p) => `${this.label(p)} on level ${quote(this.venue.partitions[p].level)}`)
      .concat(candidates.length > MOST_LISTED ? ['…'] : [])
      .join(', ');
  }
}
