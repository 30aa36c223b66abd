import { existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import { appendDurably, jsonLines, listFolder, readBytes } from './files.js';
import { measurementsSchema } from './results.js';

const entrySchema = v.object({
  job: v.string(),
  seconds: v.number(),
  load: v.number(),
  measurements: measurementsSchema,
});

export type JournalEntry = v.InferOutput<typeof entrySchema>;

/** A line that was cut off or damaged is no entry, so its job runs again. */
function parseEntry(line: string): JournalEntry[] {
  try {
    return [v.parse(entrySchema, JSON.parse(line))];
  } catch {
    return [];
  }
}

/** An append-only log of finished jobs. Its name is the run's fingerprint, so no run can resume or spoil another's. */
export class Journal {
  readonly file: string;
  /** The journals of interrupted runs with other settings, inputs or code. */
  readonly others: string[];
  private readonly entries = new Map<string, JournalEntry>();

  constructor(folder: string, fingerprint: string) {
    this.file = join(folder, `journal-${fingerprint}.jsonl`);
    this.others = listFolder(folder).filter(
      (name) => /^journal-\w+\.jsonl$/.test(name) && name !== basename(this.file),
    );
    if (!existsSync(this.file)) return;
    const text = Buffer.from(readBytes(this.file)).toString();
    for (const entry of text.split('\n').flatMap(parseEntry)) this.entries.set(entry.job, entry);
    // End a line that was cut off, or the next entry would be appended to it and lost too.
    if (!text.endsWith('\n')) appendDurably(this.file, '\n');
  }

  get(job: string): JournalEntry | undefined {
    return this.entries.get(job);
  }

  add(entry: JournalEntry): void {
    appendDurably(this.file, jsonLines([entry]));
    this.entries.set(entry.job, entry);
  }

  /** Deletes the journal once the results are stored, so that the same command measures anew. */
  discard(): void {
    rmSync(this.file, { force: true });
  }
}
