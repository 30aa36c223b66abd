import { figuresOn, type PaperFigure } from '../paper/figures.js';
import { DEFAULT } from '../paper/grid.js';
import { indexSamples } from '../paper/samples.js';
import type { Results, Sample } from '../results.js';

/** The samples behind each dot of a figure, on one mall. */
export interface Curves extends PaperFigure {
  mall: string;
  /** How many are behind each dot of an algorithm's line. */
  queries: Map<string, number>;
  dots: { value: number | string; algorithm: string; samples: Sample[] }[];
}

/** The figures that a run has samples for. Along a line, every dot rests on the same number of queries. */
export function curvesOf({ samples: all }: Results): Curves[] {
  return [...indexSamples(all)].flatMap(([mall, series]) =>
    figuresOn(mall).flatMap((figure): Curves[] => {
      const dots = figure.axis.settings
        .flatMap(({ key, value }) =>
          figure.algorithms.map((algorithm) => ({
            value,
            algorithm,
            samples: series(figure.experiment, algorithm, key),
          })),
        )
        .filter(({ samples }) => samples.length);
      if (dots.every(({ samples }) => samples[0].setting === DEFAULT.key)) return [];
      // Other settings get fewer queries than the default one.
      const queries = new Map<string, number>();
      for (const { algorithm, samples } of dots)
        queries.set(algorithm, Math.min(samples.length, queries.get(algorithm) ?? Infinity));
      const even = dots.map((dot) => ({ ...dot, samples: dot.samples.slice(0, queries.get(dot.algorithm)) }));
      return [{ ...figure, mall, queries, dots: even }];
    }),
  );
}
