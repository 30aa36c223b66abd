import { existsSync } from 'node:fs';
import { readJson, writeFileAtomically } from '@tikrq/files';
import { didYouMean, inFile, quote, TikrqError } from '@tikrq/indoor-graph';
import type { Answer, Planner, Progress, Query, QueryChange, SavedSession, Session } from '@tikrq/planner';
import { carryOver } from '@tikrq/sessions';
import { readPlannerOptions, type PlannerFlags } from '../arguments/query.js';
import { answerLine } from '../io/answer-line.js';
import { readLines } from '../io/lines.js';
import { jsonLine, printLines, send } from '../io/output.js';
import { refuseOverwriting, refuseReplacingVenue } from '../io/overwriting.js';
import { loadPlanner } from '../io/venue.js';

const MOST_SAVED_BYTES = 8 * 2 ** 20;

interface SessionFlags extends PlannerFlags {
  save?: string;
  resume?: string;
  carryOver?: boolean;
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

function resumeFrom(planner: Planner, file: string, flags: SessionFlags): Session {
  const stored = readJson(file, MOST_SAVED_BYTES) as SavedSession;
  const { saved, missing } = flags.carryOver ? carryOver(planner, stored) : { saved: stored, missing: [] };
  printLines(
    missing.map(({ field, id }) => `warning: ${field}: ${quote(id)} no longer exists.`),
    process.stderr,
  );
  try {
    return planner.resume(saved);
  } catch (error) {
    if (!(error instanceof TikrqError) || error.code !== 'venue-changed') throw error;
    throw new TikrqError(error.code, error.problem, 'Use that venue, or add --carry-over.', {
      field: error.field,
    });
  }
}

export async function session(file: string | undefined, flags: SessionFlags): Promise<number> {
  const { save, resume } = flags;
  const planner = await loadPlanner(flags.venue, readPlannerOptions(flags));
  if (save !== undefined) {
    const inputs = [file, flags.venue].filter(
      (input) => input !== undefined && existsSync(input),
    ) as string[];
    refuseOverwriting('The session', save, inputs, '--save');
    refuseReplacingVenue(save, '--save');
  }
  if (flags.carryOver && resume === undefined)
    throw new TikrqError('invalid-argument', 'There is no session to carry over.', 'Add --resume FILE.');
  let current = resume === undefined ? undefined : inFile(resume, () => resumeFrom(planner, resume, flags));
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
