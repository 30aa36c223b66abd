import { spawnSync } from 'node:child_process';

/** Commands that are not run, and why. A command that is neither listed here nor runnable fails its page. */
const EXEMPT: [command: RegExp, reason: string][] = [
  [/^(\w+=\S+ )*npm (test|run (build|lint|typecheck|check|rehearse))\b|^\.ci\/run/, 'CI runs it'],
  [/^(\w+=\S+ )*(npx )?pnpm /, 'a part of what CI runs'],
  [/^npm run bench\b/, "takes minutes; the benchmark's own tests run it small"],
  [/^npm run (api|format)\b/, 'rewrites the checkout'],
  [/^npm (install|pack)\b|^npm run (changeset|release)\b/, 'the release rehearsal does it on a copy'],
  [/^tikrq serve\b/, "a server; the CLI's tests start it, and run its page's requests"],
  [/^(git|cd|curl|osmium|rsync) /, "not this project's command"],
];

const RUNNABLE =
  /^(\w+=\S+ )*(tikrq|npx (tikrq|@tikrq\/cli)|npm (-s |--silent )?start|cat|echo|printf|head)(\s|$)/;

export const isExempt = (command: string): boolean => EXEMPT.some(([pattern]) => pattern.test(command));

export const isRunnable = (command: string): boolean => RUNNABLE.test(command);

function isWhole(command: string): boolean {
  const { status, stderr } = spawnSync('bash', ['-n'], { input: command, encoding: 'utf8' });
  // An open here-document is only a warning.
  return status === 0 && !stderr && !command.endsWith('\\\n');
}

/** The commands of a shell block; one may span lines. */
export function commandsIn(code: string): string[] {
  const commands: string[] = [];
  let open = '';
  for (const line of code.split('\n')) {
    if (!open && /^\s*(#|$)/.test(line)) continue;
    open += `${line}\n`;
    if (!isWhole(open)) continue;
    commands.push(open.trim());
    open = '';
  }
  return open ? [...commands, open.trim()] : commands;
}
