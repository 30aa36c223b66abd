import { Option, type Command } from 'commander';

/** Takes a command's exit status. */
export type Done = (status: number) => void;

export const VENUE = ['--venue <file>', 'a venue file (default: the demo airport)'] as const;

export function format(...choices: string[]): Option {
  return new Option('--format <format>', 'what to print').choices(choices).default('text');
}

export function planning(command: Command): Command {
  return command
    .optionsGroup('Planner:')
    .option(...VENUE)
    .addOption(
      new Option('--algorithm <name>', "the search; ssa and ssa-p are the paper's").choices([
        'default',
        'ssa',
        'ssa-p',
      ]),
    )
    .option('--budget <duration>', 'search this long, such as 30s, before settling for the best found')
    .option('--no-advice', 'do not work out why there is no route');
}

export function examples(...lines: string[]): ['after', string] {
  return ['after', `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`];
}
