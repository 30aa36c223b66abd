import type { Section } from './job.js';
import { identical } from './paper/identical.js';
import { efficiency, variants } from './paper/efficiency.js';
import { pruning } from './paper/pruning.js';
import { updates } from './paper/updates.js';
import { choices } from './speed/choices.js';
import { batch, wholeProcess } from './speed/cli.js';
import { conditions, errands } from './speed/conditions.js';
import { fair } from './speed/fair.js';
import { following } from './speed/following.js';
import { picker } from './speed/picker.js';
import { sentences } from './speed/sentences.js';
import { eightKeywords, suites } from './speed/queries.js';
import { serving, tower } from './speed/serving.js';
import { sessions } from './speed/sessions.js';
import { caseStudy } from './paper/case-study.js';

/** What `--only` chooses from, beside `replay` and `lists`, which have inputs of their own. */
export const PARTS: Record<'speed' | 'paper', Record<string, Section>> = {
  speed: {
    suites,
    eight: eightKeywords,
    sessions,
    conditions,
    errands,
    choices,
    picker,
    sentences,
    following,
    process: wholeProcess,
    serving,
    tower,
    fair,
    batch,
  },
  paper: { efficiency, variants, updates, pruning, identical, 'case-study': caseStudy },
};

const [speed, paper] = [PARTS.speed, PARTS.paper].map((part) => Object.keys(part));
const all = ['replay', 'lists', ...speed, ...paper];
/** `targets` is the released name of `speed`. */
const GROUPS = new Map(Object.entries({ all, speed, targets: speed, paper }));

export const NAMES = [...GROUPS.keys(), ...all];

/** The sections that some names stand for, in running order. */
export function sectionsOf(names: readonly string[]): string[] {
  const chosen = names.flatMap((name) => GROUPS.get(name) ?? name);
  return all.filter((section) => chosen.includes(section));
}
