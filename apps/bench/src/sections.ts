import type { Section } from './bench.js';
import { caseStudy, identical } from './paper/effectiveness.js';
import { efficiency, pruning, variants } from './paper/efficiency.js';
import { updates } from './paper/updates.js';
import { batch, wholeProcess } from './targets/cli.js';
import { errands } from './targets/errands.js';
import { fair } from './targets/fair.js';
import { following } from './targets/following.js';
import { picker } from './targets/picker.js';
import { conditions, eightKeywords, suites } from './targets/queries.js';
import { serving, tower } from './targets/serving.js';
import { sessions } from './targets/sessions.js';

/** What `--only` chooses from, in running order. The paper's slow algorithms come last, so that they cannot sway how the default search is compiled. */
export const PARTS: Record<'targets' | 'paper', Record<string, Section>> = {
  targets: {
    suites,
    eight: eightKeywords,
    sessions,
    conditions,
    errands,
    picker,
    following,
    process: wholeProcess,
    tower,
    fair,
    batch,
    serving,
  },
  paper: { efficiency, variants, updates, pruning, identical, 'case-study': caseStudy },
};
