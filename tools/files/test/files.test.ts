import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readFile, readJson, writeFileAtomically } from '../src/index.js';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'tikrq-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name = '') => join(folder, name);
}

test('reads up to the limit, and names the file in each error', () => {
  const at = scratch();
  writeFileSync(at('a.json'), '{"a":');
  expect(String(readFile(at('a.json'), 5))).toBe('{"a":');
  for (const [name, most, code] of [
    ['a.json', 4, 'limit-exceeded'],
    ['a.json', 5, 'invalid-json'],
    ['absent', 5, 'file-error'],
  ])
    expect(() => readJson(at(name), most)).toThrow(expect.objectContaining({ code, file: at(name) }));
});

test('replaces what a link points to, and leaves no draft', async () => {
  const at = scratch();
  writeFileSync(at('real'), 'old');
  symlinkSync(at('real'), at('link'));
  await writeFileAtomically(at('link'), 'new');
  expect([readFileSync(at('real'), 'utf8'), readdirSync(at()).sort()]).toEqual(['new', ['link', 'real']]);
});
