import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onFile, readJson, writeFileAtomically } from '@tikrq/files';
import { quote, TikrqError } from '@tikrq/indoor-graph';
import { SITE_FILES } from '@tikrq/web/site';

export type SiteFile = readonly [path: string, content: string | Buffer];

/** Lists the files that the command wrote, and so may replace. */
const RECORD = 'tikrq-site.json';
const RECORD_BYTES = 2 ** 20;
const FORMAT = 'tikrq-site';
/** What a file manager leaves in any folder that it shows. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/;
/** The end of a file's name while it is written, which stays if the command is killed. */
const DRAFT = /\.\d+\.tmp$/;

function recorded(folder: string): string[] | undefined {
  try {
    const { format, files } = readJson(join(folder, RECORD), RECORD_BYTES) as Record<string, unknown>;
    return format === FORMAT && Array.isArray(files) ? files.map(String) : undefined;
  } catch {
    return undefined;
  }
}

/** The folder of a site. It is new, empty or an earlier site, or it is refused. */
export class SiteFolder {
  private readonly path: string;
  /** The files that are there and are the command's own. */
  private readonly old: string[];

  constructor(path: string) {
    this.path = path;
    if (!path)
      throw new TikrqError('invalid-argument', 'The site has nowhere to go.', 'Name a folder.', {
        field: '-o',
      });
    const stats = onFile(path, () => statSync(path, { throwIfNoEntry: false }));
    if (stats && !stats.isDirectory()) throw this.refusal('This is a file.');
    this.old = stats ? this.ownFiles('', recorded(path)) : [];
  }

  /** In place and a file at a time, so that a server can go on serving the folder, and a run that is cut short can be run again. */
  async write(files: readonly SiteFile[]): Promise<void> {
    const names = files.map(([name]) => name);
    const stale = this.old.filter((name) => name !== RECORD && !names.includes(name));
    const record = (all: string[]): SiteFile => [
      RECORD,
      `${JSON.stringify({ format: FORMAT, files: all }, null, 2)}\n`,
    ];
    for (const file of [record([...names, ...stale]), ...files]) await this.put(file);
    for (const name of stale) onFile(name, () => rmSync(join(this.path, name), { force: true }));
    await this.put(record(names));
  }

  /** A file that is the same keeps its date, so that visitors do not fetch it again. */
  private async put([name, content]: SiteFile): Promise<void> {
    const file = join(this.path, name);
    onFile(dirname(file), () => mkdirSync(dirname(file), { recursive: true }));
    const isSame = existsSync(file) && onFile(file, () => readFileSync(file)).equals(Buffer.from(content));
    if (!isSame) await writeFileAtomically(file, content);
  }

  private ownFiles(below: string, own: readonly string[] | undefined): string[] {
    const folder = join(this.path, below);
    return onFile(folder, () => readdirSync(folder, { withFileTypes: true })).flatMap((entry) => {
      const name = below + entry.name;
      const whole = name.replace(DRAFT, '');
      if (entry.isDirectory() && own?.some((file) => file.startsWith(`${name}/`)))
        return this.ownFiles(`${name}/`, own);
      if (entry.isFile() && (own?.includes(whole) || (whole === RECORD && (own || name !== whole))))
        return name;
      // The live file is the venue's own part of a site, and stays.
      if (LITTER.test(entry.name) || (own && name === SITE_FILES.live)) return [];
      throw this.refusal(`The folder holds ${quote(name)}, which is no part of a site that tikrq wrote.`);
    });
  }

  private refusal(problem: string): TikrqError {
    const fix = 'Give -o a new or empty folder, or one that holds only an earlier site.';
    return new TikrqError('invalid-argument', problem, fix, { file: this.path });
  }
}
