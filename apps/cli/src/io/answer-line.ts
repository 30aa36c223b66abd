import type { Answer } from '@tikrq/planner';
import { parseLine, type Line } from './line.js';
import { errorAnswer, jsonLine } from './output.js';

/** One line of output for one of input, whatever is wrong with it. */
export function answerLine(line: Line, file: string | undefined, answer: (input: unknown) => Answer): string {
  try {
    return jsonLine(answer(parseLine(line)));
  } catch (error) {
    return jsonLine(errorAnswer(error, { file, line: line.number }));
  }
}
