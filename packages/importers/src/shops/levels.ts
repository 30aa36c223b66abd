import type { Level } from '@tikrq/indoor-graph';
import { normalizeWord } from '@tikrq/keywords';
import { groupBy } from '../collections.js';

const FLOOR_WORDS =
  /\b(?:level|floor|fl|lvl|[eé]tage|ebene|niveau|planta|piso|piano|stock|og)\b\.?|[楼层]|^[fl](?=\d)|(?<=\d)(?:f|st|nd|rd|th|er|e|\.)(?![a-z\d])/g;

/** A level's number as a spreadsheet may show it ("−1", "1.0", "0,5"), in one form. */
function plainLevel(text: string): string {
  const word = normalizeWord(text).replace(/^[−–]/, '-');
  return /^[+-]?\d+(?:[.,]\d+)?$/.test(word) ? String(Number(word.replace(',', '.'))) : word;
}

/** "Level 2", "2nd floor", "2F" and "2楼" are all "2". */
function withoutFloorWords(text: string): string {
  return plainLevel(normalizeWord(text).replace(FLOOR_WORDS, ' '));
}

/** The ordinal of the ground floor, or of a basement such as "B2" or "2. UG". */
function ordinalOf(text: string): number | undefined {
  const word = withoutFloorWords(text);
  if (/^(?:ground|gf?|eg|erdgescho(?:ss|ß)|rdc|rez.de.chauss[eé]e|baja|terra)$/.test(word)) return 0;
  const [basement, before, after] =
    /^(\d)? ?(?:b|basement|ug|untergescho(?:ss|ß)|sous.sol|地下|负) ?(\d)?$/.exec(word) ?? [];
  return basement === undefined ? undefined : -Number(before ?? after ?? 1);
}

/** Finds the levels that a cell, a heading row or a sheet's name stands for. */
export class LevelFinder {
  private readonly lookups: ((text: string) => Level[] | undefined)[];
  private readonly found = new Map<string, string[]>();

  constructor(levels: readonly Level[]) {
    const by = (
      key: 'id' | 'name',
      form: (text: string) => string,
    ): ((text: string) => Level[] | undefined) => {
      const groups = groupBy(levels, (level) => form(level[key] ?? ''));
      return (text) => (form(text) ? groups.get(form(text)) : undefined);
    };
    // A written list has ids. Someone who writes "Floor 1" means what the signs say, which is the name.
    this.lookups = [
      by('id', plainLevel),
      by('name', plainLevel),
      by('name', withoutFloorWords),
      by('id', withoutFloorWords),
      (text) => levels.filter(({ ordinal }) => ordinal === ordinalOf(text)),
    ];
  }

  /** Whether the text is a level's own id or name. Countries count floors differently, so any other reading is a hint. */
  isExact(text: string): boolean {
    return this.lookups.slice(0, 2).some((lookUp) => lookUp(text));
  }

  /** Their ids; none if the text names no level. */
  find(text: string): string[] {
    let ids = this.found.get(text);
    if (!ids) {
      const levels = this.lookups.map((lookUp) => lookUp(text)).find(Boolean) ?? [];
      this.found.set(text, (ids = levels.map(({ id }) => id)));
    }
    return ids;
  }
}
