import { readJson, writeFileAtomically } from '@tikrq/files';
import { didYouMean, inFile, TikrqError } from '@tikrq/indoor-graph';
import type { Answer, Progress, Query, QueryChange, SavedSession, Session } from '@tikrq/planner';
import { readPlannerOptions, type PlannerFlags } from '../arguments/query.js';
import { answerLine } from '../io/answer-line.js';
import { readLines } from '../io/lines.js';
import { jsonLine, send } from '../io/output.js';
import { loadPlanner } from '../io/venue.js';

const MOST_SAVED_BYTES = 8 * 2 ** 20;

interface SessionFlags extends PlannerFlags {
  save?: string;
  resume?: string;
}

/** The planner does not know that a line may hold progress too, so it cannot suggest that spelling. */
function update(session: Session, change: unknown): Answer {
  try {
    return session.update(change as QueryChange);
  } catch (error) {
    if (!(error instanceof TikrqError)) throw error;
    const { code, problem, field = '' } = error;
    const fix = didYouMean(field, ['progress']);
    throw fix ? new TikrqError(code, problem, fix, { field }) : error;
  }
}

function next(session: Session, line: unknown): Answer {
  if (typeof line !== 'object' || line === null || !('progress' in line)) return update(session, line);
  if (Object.keys(line).length === 1) return session.progress(line.progress as Progress);
  const fix = 'Give the other fields a line of their own.';
  throw new TikrqError('invalid-query', 'A line holds progress or a change, not both.', fix, {
    field: 'progress',
  });
}

export async function session(file: string | undefined, flags: SessionFlags): Promise<number> {
  const { save, resume } = flags;
  const planner = await loadPlanner(flags.venue, readPlannerOptions(flags));
  let current: Session | undefined;
  if (resume !== undefined)
    current = inFile(resume, () => planner.resume(readJson(resume, MOST_SAVED_BYTES) as SavedSession));
  // Until a line has been a good query, each is taken for the first.
  const answer = (line: unknown): Answer =>
    current ? next(current, line) : (current = planner.session(line as Query)).answer;
  for await (const lines of readLines(file)) {
    for (const line of lines) {
      const text = answerLine(line, file, answer);
      // Saved first, so that an answer that was seen is never lost.
      if (save !== undefined && current) await writeFileAtomically(save, jsonLine(current.save()));
      await send(text);
    }
  }
  return 0;
}
