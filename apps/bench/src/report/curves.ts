import { figuresOn, type PaperFigure } from '../paper/figures.js';
import { DEFAULT } from '../paper/grid.js';
import { indexSamples } from '../paper/samples.js';
import type { Results, Sample } from '../results.js';

/** The samples behind each dot of a figure, on one mall. */
export interface Curves extends PaperFigure {
  mall: string;
  queries: number;
  dots: { value: number | string; algorithm: string; samples: Sample[] }[];
}

/** The figures that a run has samples for. Within one, every dot rests on the same number of queries. */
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
      // Baselines get fewer queries than SSA, and other settings fewer than the default one.
      const queries = Math.min(...dots.map(({ samples }) => samples.length));
      const even = dots.map((dot) => ({ ...dot, samples: dot.samples.slice(0, queries) }));
      return [{ ...figure, mall, queries, dots: even }];
    }),
  );
}
