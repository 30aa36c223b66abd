import { statSync } from 'node:fs';
import { onFile, readFile } from '@tikrq/files';
import { TikrqError, VENUE_LIMITS } from '@tikrq/indoor-graph';

/** Refuses an output that is one of the inputs, under whatever name. `what` is the output's subject, as "The venue". */
export function refuseOverwriting(
  what: string,
  output: string,
  inputs: readonly string[],
  flag = '-o',
): void {
  const target = onFile(output, () => statSync(output, { throwIfNoEntry: false }));
  if (
    !target?.isFile() ||
    !inputs.some((input) => statSync(input).ino === target.ino && statSync(input).dev === target.dev)
  )
    return;
  throw new TikrqError(
    'invalid-argument',
    `${what} would overwrite its own source.`,
    `Give ${flag} another name.`,
    { file: output },
  );
}

/** Only `import` writes venues. For any other output, a venue's name is a slip, such as `-o` typed for `--venue`. */
export function refuseReplacingVenue(output: string, flag: string): void {
  const stats = onFile(output, () => statSync(output, { throwIfNoEntry: false }));
  if (
    !stats?.isFile() ||
    stats.size > VENUE_LIMITS.fileBytes ||
    !Buffer.from(readFile(output, VENUE_LIMITS.fileBytes)).includes('"tikrq-venue"')
  )
    return;
  throw new TikrqError(
    'invalid-argument',
    'This is a venue file, and would be lost.',
    `Give ${flag} another name.`,
    { file: output },
  );
}
