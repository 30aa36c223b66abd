import { quote, type IndoorGraph } from '@tikrq/indoor-graph';
import type { QueryChange } from '@tikrq/variants';
import type { Advice } from '../types.js';
import type { Prober, Witness } from './probe.js';

/** A space or door as people would know it. */
export function label(graph: IndoorGraph, id: string): string {
  const space = graph.spaceIndex.get(id);
  return space === undefined ? `door ${quote(id)}` : quote(graph.spaces[space].name ?? id);
}

function idsOn(witness: Witness): Set<string | null> {
  return new Set(witness.trace().path.flatMap(({ via, to }) => [via, to]));
}

/** Advice on `stepFree`, `avoid` and `closed`. `possible` is whether there is a route as they are, given time. */
export function adviseOnAccess(prober: Prober, possible: boolean): Advice[] {
  const { graph } = prober.asked.venue;
  const { stepFree, avoid = [], closed = [], target } = prober.asked.query;
  // Where time alone would do, lifting a rule is only worth a word if it makes the trip fit.
  const lifted = (change: QueryChange): Witness | undefined =>
    prober.fastest(possible ? change : { ...change, timeLimit: null });
  const advice: Advice[] = [];

  const withSteps = stepFree ? lifted({ stepFree: false }) : undefined;
  if (withSteps) {
    const targetCutOff = !possible && target && !prober.fastest({ keywords: [], timeLimit: null });
    const message =
      possible || !prober.sure
        ? 'No step-free way fits; there is one with steps.'
        : `${targetCutOff ? 'The target cannot' : 'Not every errand can'} be reached step-free; there is a way with steps.`;
    advice.push(prober.verified({ code: 'not-step-free', message }, { stepFree: false }, withSteps));
  }

  const byAnyMeans = avoid.length ? lifted({ avoid: [] }) : undefined;
  if (byAnyMeans) {
    const ids = idsOn(byAnyMeans);
    const needed = avoid.filter((kind) =>
      graph.venue.transports?.some((t) => t.kind === kind && ids.has(t.id)),
    );
    const message = `There is a way by ${[...new Set(needed)].join(' and ')}, which you avoid.`;
    advice.push(
      prober.verified(
        { code: 'avoided', message },
        { avoid: avoid.filter((kind) => !needed.includes(kind)) },
        byAnyMeans,
      ),
    );
  }

  const allOpen = closed.length ? lifted({ closed: [] }) : undefined;
  if (allOpen) {
    const ids = idsOn(allOpen);
    const needed = [...new Set(closed)].filter((id) => ids.has(id));
    const message = `There is a way once ${needed.map((id) => label(graph, id)).join(' and ')} can be used again.`;
    advice.push(
      prober.verified({ code: 'closure', message }, { closed: closed.filter((id) => !ids.has(id)) }, allOpen),
    );
  }
  return advice;
}
