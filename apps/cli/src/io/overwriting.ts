import { statSync } from 'node:fs';
import { onFile } from '@tikrq/files';
import { TikrqError } from '@tikrq/indoor-graph';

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
