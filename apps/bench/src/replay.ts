import { basename } from 'node:path';
import { createPlanner, type Query, type Session } from '@tikrq/planner';
import { recordCheck, type RunContext, type Section } from './job.js';
import { countTimeOuts, readingOf, median, p95Of, quantile } from './measure/stats.js';
import { timed } from './measure/timing.js';
import type { Measurements } from './results.js';
import { atLine, difference } from './work/cases.js';
import { SEEDS, type Mall } from './work/mall.js';

/** Default queries, as far as the venue has words for them. */
function warmUpQueries({ size }: RunContext, mall: Mall): Query[] {
  const names = new Set(mall.venue.partitions.flatMap(({ name }) => name?.trim().toLowerCase() || []));
  return mall.queries({ count: size.warmUp, seed: SEEDS.warmUp, keywordCount: Math.min(4, names.size) });
}

function replaySuites(context: RunContext, mall: Mall, measurements: Measurements): void {
  const planner = createPlanner(mall.venue);
  for (const query of warmUpQueries(context, mall)) planner.plan(query);
  for (const { file, cases } of mall.stored.values()) {
    let session: Session;
    const results = cases.map((stored, n) =>
      atLine(file, stored.line, () =>
        timed(() => {
          if ('change' in stored) return session.update(stored.change);
          const next = cases[n + 1];
          return next && 'change' in next
            ? (session = planner.session(stored.query)).answer
            : planner.plan(stored.query);
        }),
      ),
    );
    const faults = cases.flatMap(({ line, expect }, n) => {
      const { proven, routes } = results[n].answer;
      if (!expect || !proven) return [];
      const fault = difference(routes, expect);
      recordCheck(measurements, `${file}, line ${line}`, fault);
      return [fault];
    });
    const samples = results.map(({ ms }) => ms);
    measurements.replays.push({
      file: basename(file),
      mall: mall.id,
      queries: cases.length,
      timeOuts: countTimeOuts(samples),
      checked: faults.length,
      wrong: faults.filter(Boolean).length,
      medianMs: readingOf(median(samples)),
      p95Ms: p95Of(samples),
      slowestMs: readingOf(quantile(samples, 1)),
    });
  }
}

export const replay: Section = (context, mall) =>
  mall.stored.size
    ? [{ label: 'stored queries', run: (measurements) => replaySuites(context, mall, measurements) }]
    : [];
