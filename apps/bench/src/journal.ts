import { existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import { appendDurably, jsonLines, listFolder, readBytes } from './files.js';
import { findingsSchema } from './results.js';

const entrySchema = v.object({
  job: v.string(),
  seconds: v.number(),
  load: v.number(),
  found: findingsSchema,
});

export type Entry = v.InferOutput<typeof entrySchema>;

/** A line that was cut off or damaged is no entry, so its job runs again. */
function parseEntry(line: string): Entry[] {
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
  private readonly entries = new Map<string, Entry>();

  constructor(folder: string, fingerprint: string) {
    this.file = join(folder, `journal-${fingerprint}.jsonl`);
    this.others = listFolder(folder).filter(
      (name) => /^journal-\w+\.jsonl$/.test(name) && name !== basename(this.file),
    );
    if (!existsSync(this.file)) return;
    const text = Buffer.from(readBytes(this.file)).toString();
    for (const entry of text.split('\n').flatMap(parseEntry)) this.entries.set(entry.job, entry);
    // Or the next entry would share the torn line's fate.
    if (!text.endsWith('\n')) appendDurably(this.file, '\n');
  }

  get(job: string): Entry | undefined {
    return this.entries.get(job);
  }

  add(entry: Entry): void {
    appendDurably(this.file, jsonLines([entry]));
    this.entries.set(entry.job, entry);
  }

  /** Once the results are stored, so that the same command measures anew. */
  discard(): void {
    rmSync(this.file, { force: true });
  }
}
