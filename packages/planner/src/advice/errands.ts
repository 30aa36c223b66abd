import { quote } from '@tikrq/indoor-graph';
import { keywordsOf } from '@tikrq/ssa-core';
import { formatDuration } from '@tikrq/time-model';
import type { Advice } from '../types.js';
import { dropping, requiredErrands, SKIPPED, type Prober } from './probe.js';

/** From this many errands, it is quicker to learn first whether dropping one can be enough. */
const LONG_LIST = 6;

function eachToDrop(prober: Prober): Advice[] {
  const { asked } = prober;
  const required = requiredErrands(asked);
  if (required.length === 1 && !asked.query.target) return [];
  return required.flatMap((errand): Advice[] => {
    const change = dropping(asked, [errand]);
    const witness = prober.fastest(change);
    if (!witness) return [];
    const message = `Without ${quote(errand.word)} it takes ${formatDuration(witness.time)}.`;
    return [{ code: 'drop-errand', keyword: errand.word, message, change }];
  });
}

/** Undefined if dropping a single errand is enough. */
function mostThatFit(prober: Prober): Advice[] | undefined {
  const { asked } = prober;
  const witness = prober.fastest({}, (need) =>
    need.priority === undefined ? { ...need, priority: 1 } : SKIPPED,
  );
  if (!witness) return [];
  const required = requiredErrands(asked);
  const kept = witness.calls.flatMap(keywordsOf).map((w) => asked.errands[w]);
  if (kept.length >= required.length - 1) return undefined;
  if (kept.length === 0 && !asked.query.target) return [];
  const time = formatDuration(witness.time);
  const message = kept.length
    ? `${kept.length} of the ${required.length} errands ${kept.length > 1 ? 'fit' : 'fits'}, in ${time}: ${kept.map(({ word }) => quote(word)).join(', ')}.`
    : `No errand fits; going straight there takes ${time}.`;
  const change = dropping(
    asked,
    required.filter((errand) => !kept.includes(errand)),
  );
  return [{ code: 'fewer-errands', message, change }];
}

/** Each errand without which the trip fits; or, if one is not enough, the most errands that do fit. */
export function adviseOnErrands(prober: Prober): Advice[] {
  const { length } = requiredErrands(prober.asked);
  if (length >= LONG_LIST) return mostThatFit(prober) ?? eachToDrop(prober);
  const drops = eachToDrop(prober);
  return drops.length > 0 || length < 2 ? drops : (mostThatFit(prober) ?? []);
}
