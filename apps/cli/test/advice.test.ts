import { street } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { folder, shell, tikrq } from './tikrq.js';

const ODD_WORDS = ['-50%', "Joe's $HOME!", '`a` "b" \\', 'Studio:54'];

function venue() {
  const shops = ODD_WORDS.map((name, i) => ({ id: `s${i}`, x: 10 + i, name, waitTime: 60 }));
  const built = street(
    ...shops,
    { id: '-far', x: 90, tags: ['bread'], waitTime: 60, openingHours: '10:00-18:00' },
    { id: 'up', x: 50, tags: ['view'] },
  );
  built.doors.at(-1).stepFree = false;
  return built;
}

it.each([
  ['a deadline', '--via bread --depart 12:00 --by 12:01', ['--within']],
  ['a deadline before the opening', '--via bread --depart 8:00 --by 8:30', ['T09:59 --within 30m']],
  ['a typo', '--via bred:5m view --plan 3', ['bread:5m view']],
  ['steps', '--via view --step-free --speed "4 km/h"', ['--via view --speed "4 km/h"']],
  ['closures', '--via bread --closed s0 --closed=-far', ['--closed s0']],
  ['an order', '--via bread --via=-50% --ordered --within 3m30', ['bread --via "-50%" --within 3m30']],
  [
    'a missed appointment',
    '--via bread@9:00 view@..+1h --maybe Studio:54=2 --depart 8:50 --time-weight 1',
    ['--via bread view@..+60m --maybe Studio:54=2'],
  ],
  [
    'too many errands',
    '--via bread:9m view --maybe=-50% --last Studio:54:9m --within 5m --to-any 0:5,0 0:9,0 --wait up=10s',
    ['--to-any 0:5,0 0:9,0 --via view --maybe "-50%" --within 5m --wait up=10s', '--last Studio:54:9m'],
  ],
  [
    'one errand before another',
    '--via bread Studio:54 view --order bread,Studio:54 --within 4m',
    ['--via bread Studio:54 view --order bread,Studio:54 --within', '--via bread Studio:54 view --within 4m'],
  ],
  [
    'words that a shell reads',
    `--via view --via -50% "Joe's "'$HOME!' '\`a\` "b" \\' Studio:54:1m --within 4m --to 0:20,0`,
    ['--within 4m', 'Studio:54:1m'],
  ],
])('every command advised for %s gives a route when pasted', (_, flags, expected) => {
  const cwd = folder({ 'my venue.json': venue() });
  const { status, out } = shell(`tikrq route --venue "my venue.json" --from 0:0,0 ${flags}`, { cwd });
  expect(status).toBe(1);
  const commands = [...out.matchAll(/Try: (.*)/g)].map((match) => match[1]);
  for (const part of expected) expect(commands.join('\n')).toContain(part);
  for (const command of commands)
    expect(shell(command, { cwd }), command).toMatchObject({ status: 0, err: '' });
});

it('does not say that no route fits when the budget ran out first', () => {
  const { status, out } = tikrq([
    ...['route', '--from', 'Check-in', '--via', 'coffee', 'atm'],
    ...['--algorithm', 'ssa-p', '--budget', '0.000001s', '--no-advice'],
  ]);
  expect([status, out]).toEqual([1, expect.stringMatching(/^No route was found.*--budget/)]);
});

it('runs the examples of --help', () => {
  const examples = (command) => tikrq([command, '--help']).out.split('Examples:\n')[1];
  for (const command of ['route', 'batch', 'session']) {
    const run = shell(`set -e\n${examples(command)}`, { cwd: folder() });
    expect(run, command).toMatchObject({ status: 0, err: '', out: expect.stringMatching(/Plan 1|"ok"/) });
    expect(run.out).not.toMatch(/"error"|no-route/);
  }
});
