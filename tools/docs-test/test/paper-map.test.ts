import { existsSync, readFileSync } from 'node:fs';
import { paperExample, paperExampleQuery } from '@tikrq/datasets';
import { Budget, createProblem, ssa, SSA_SWITCHES } from '@tikrq/ssa-core';
import { describe, expect, it } from 'vitest';

const url = new URL('../../../docs/paper.md', import.meta.url);
const page = readFileSync(url, 'utf8');
const paths = new Map([...page.matchAll(/^\[([\w-]+)\]: (\S+)$/gm)].map(([, label, path]) => [label, path]));
const links = [...page.matchAll(/\[([^\]]+)\]\[([\w-]+)\]/g)].map(([, text, label]) => ({ text, label }));

/** A name in backticks is a word of the source. Any other text is the start of a test's title. */
function isIn(source, text) {
  if (text.startsWith('`')) return new RegExp(`\\b${text.slice(1, -1)}\\b`).test(source);
  return [...source.matchAll(/\(\s*(['"])(.+?)\1,/g)].some(([, , title]) => title.startsWith(text));
}

describe('docs/paper.md', () => {
  it('links only to files that exist, and uses every link that it defines', () => {
    expect([...paths.values()].filter((path) => !existsSync(new URL(path, url)))).toEqual([]);
    expect(new Set(links.map(({ label }) => label))).toEqual(new Set(paths.keys()));
  });

  it('cites only names and tests that are in those files', () => {
    const stale = links.filter(
      ({ text, label }) => !isIn(readFileSync(new URL(paths.get(label), url), 'utf8'), text),
    );
    expect(stale).toEqual([]);
  });

  it('has code and a test for every numbered part of the paper', () => {
    const counts = {
      Definition: 7,
      Problem: 2,
      Theorem: 1,
      Observation: 1,
      Lemma: 4,
      'Pruning Rule': 3,
      Algorithm: 6,
    };
    const parts = Object.entries(counts).flatMap(([kind, n]) =>
      Array.from({ length: n }, (_, i) => `${kind} ${i + 1}`),
    );
    const hasRow = (part) => new RegExp(`^\\| ${part}\\b.*\\| .*\`\\]\\[.*\\| .*-test\\]`, 'm').test(page);
    expect(parts.filter((part) => !hasRow(part))).toEqual([]);
  });

  it('lists every switch and counter', () => {
    const { counters } = ssa(createProblem(paperExample(), paperExampleQuery), new Budget());
    expect(
      [...SSA_SWITCHES, ...Object.keys(counters)].filter((name) => !page.includes(`| \`${name}\``)),
    ).toEqual([]);
  });
});
