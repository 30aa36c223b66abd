import { TikrqError } from '@tikrq/planner';
import { transferHandlers, type TransferHandler } from 'comlink';

// A message between threads keeps only an error's name, message and stack. This sends a TikrqError as its fields.
const usual = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;
const keepingCodes: TransferHandler<{ value: unknown }, { refusal?: TikrqError; other?: unknown }> = {
  canHandle: usual.canHandle,
  serialize: (thrown) => [
    thrown.value instanceof TikrqError
      ? { refusal: { ...thrown.value } as TikrqError }
      : { other: usual.serialize(thrown)[0] },
    [],
  ],
  deserialize({ refusal, other }) {
    if (refusal) throw new TikrqError(refusal.code, refusal.problem, refusal.fix, refusal);
    return usual.deserialize(other);
  },
};
transferHandlers.set('throw', keepingCodes);
