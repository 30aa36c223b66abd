import { TikrqError } from '@tikrq/indoor-graph';
import { Unpacker } from '../../input/packed.js';
import { openZip } from '../../input/zip.js';
import { Work } from '../../work.js';
import { RunCollector, type TextRun } from './rich-text.js';
import { LIST_LIMITS, overLimit, type Sheet } from './sheet.js';
import { NumberFormatter, readStyles } from './styles.js';
import { readWorksheet, type WorkbookParts } from './worksheet.js';
import { isTrue, parseXml, type Attributes, type XmlHandlers } from './xml.js';

/** A workbook may hold a picture for each shop. */
const MOST_PARTS = 65_535;

interface Relationship {
  id?: string;
  /** The last word of its type, such as `worksheet`. */
  type: string;
  path: string;
}

/** The parts of an Office Open XML file, and the relationships between them (ECMA-376, part 2). */
class Package {
  readonly work = new Work('The work to read the workbook', 'Copy the shop list into a workbook of its own.');
  private readonly parts: Map<string, () => Uint8Array>;

  constructor(bytes: Uint8Array) {
    const { entries } = openZip(bytes, '.xlsx', new Unpacker(), (count) => {
      if (count > MOST_PARTS) throw overLimit(`${MOST_PARTS} parts in a workbook`);
    });
    this.parts = new Map(entries.map(({ name, read }) => [name.toLowerCase(), read]));
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  read(path = ''): Uint8Array | undefined {
    return this.parts.get(path.toLowerCase())?.();
  }

  parse(path: string | undefined, handlers: XmlHandlers): void {
    parseXml(this.work, this.read(path), handlers);
  }

  relationshipsOf(path: string): Relationship[] {
    const found: Relationship[] = [];
    this.parse(path.replace(/[^/]*$/, '_rels/$&.rels'), {
      open(_, { Id: id, Type = '', Target }) {
        if (Target === undefined) return;
        const steps = Target.startsWith('/') ? [] : path.split('/').slice(0, -1);
        for (const step of Target.split(/[/\\]/)) {
          if (step === '..') steps.pop();
          else if (step && step !== '.') steps.push(step);
        }
        found.push({ id, type: Type.slice(Type.lastIndexOf('/') + 1), path: steps.join('/') });
      },
    });
    return found;
  }
}

function pathOf(relationships: readonly Relationship[], type: string): string | undefined {
  return relationships.find((relationship) => relationship.type === type)?.path;
}

function sharedStrings(file: Package, path: string): TextRun[][] {
  const [strings, runs]: [TextRun[][], RunCollector] = [[], new RunCollector()];
  file.parse(path, {
    open: (name, attributes) => runs.open(name, attributes),
    close: (name, text, outer) => (name === 'si' ? strings.push(runs.take()) : runs.close(name, text, outer)),
  });
  return strings;
}

function notesOf(file: Package, sheetPath: string): string[] {
  const cells: string[] = [];
  file.parse(pathOf(file.relationshipsOf(sheetPath), 'comments'), {
    open: (name, { ref }) => name === 'comment' && ref && cells.push(ref),
  });
  return cells;
}

/** The sheets of an .xlsx workbook, in their order. A hidden one comes without its rows. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const file = new Package(bytes);
  const path = pathOf(file.relationshipsOf(''), 'officeDocument') ?? 'xl/workbook.xml';
  const listed: Attributes[] = [];
  let [countsFrom1904, needsCalculation] = [false, false];
  file.parse(path.endsWith('.xml') ? path : undefined, {
    open(name, attributes) {
      if (name === 'sheet') listed.push(attributes);
      countsFrom1904 ||= isTrue(attributes.date1904);
      needsCalculation ||= isTrue(attributes.fullCalcOnLoad);
    },
  });
  if (!listed.length) {
    const problem = 'This is a zip, such as an .ods, .xlsb or .numbers file, but no .xlsx workbook.';
    throw new TikrqError('invalid-import', problem, 'Save the sheet as .xlsx or as "CSV UTF-8".');
  }
  if (listed.length > LIST_LIMITS.sheets) throw overLimit(`${LIST_LIMITS.sheets} sheets`);
  const related = file.relationshipsOf(path);
  const parts: WorkbookParts = {
    work: file.work,
    strings: sharedStrings(file, pathOf(related, 'sharedStrings') ?? 'xl/sharedStrings.xml'),
    styles: readStyles(file.work, file.read(pathOf(related, 'styles') ?? 'xl/styles.xml')),
    numbers: new NumberFormatter(countsFrom1904),
    needsCalculation,
  };
  return listed.map((attributes, index): Sheet => {
    const { name = `Sheet${index + 1}`, state = 'visible' } = attributes;
    if (state !== 'visible') return { name, isHidden: true, rows: [] };
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const sheetPath = related.find((relationship) => relationship.id === id)?.path;
    // A sheet that holds only a macro refers to no part.
    if (!id) return { name, rows: [] };
    if (sheetPath === undefined || !file.has(sheetPath))
      throw new TikrqError(
        'invalid-import',
        'The .xlsx file is damaged: a sheet is missing.',
        'Save it again.',
      );
    return {
      name,
      ...readWorksheet(file.read(sheetPath) as Uint8Array, parts),
      notes: notesOf(file, sheetPath),
    };
  });
}
