import { readdirSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A package imports only from those before it. */
const LAYERS = [
  'indoor-graph',
  'keywords',
  'time-model',
  'ssa-core',
  'variants',
  'sessions',
  'planner',
  'sentences',
  'datasets',
  'importers',
  'directions',
  'following',
  'server',
];

const packages = new URL('packages/', import.meta.url);

function importRules(name) {
  if (!LAYERS.includes(name)) throw new Error(`Give packages/${name} its place in LAYERS.`);
  const { dependencies = {} } = JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8'));
  const allowed = LAYERS.slice(0, LAYERS.indexOf(name)).filter((lower) => `@tikrq/${lower}` in dependencies);
  const patterns = [
    {
      regex: `^@tikrq/(?!(${allowed.join('|')})$)`,
      message: 'A package imports only its dependencies, and only from the layers before its own.',
    },
    { regex: '^\\.\\./.*\\b(src|dist)/', message: 'Import another package by its name.' },
  ];
  const nodeOnly = {
    regex: `^(node:.*|${builtinModules.join('|')})$`,
    message: 'Packages run in browsers; what needs Node goes in src/node.ts.',
  };
  // The server is for Node alone.
  if (name === 'server')
    return [
      { files: ['packages/server/src/**/*.ts'], rules: { 'no-restricted-imports': ['error', { patterns }] } },
    ];
  return [
    {
      files: [`packages/${name}/src/**/*.ts`],
      rules: {
        'no-restricted-imports': ['error', { patterns: [...patterns, nodeOnly] }],
        'no-restricted-globals': ['error', 'Buffer', 'process'],
        // The rule above does not see these.
        'no-restricted-syntax': ['error', 'ImportExpression[source.value=/^(@tikrq|node:)/]'],
      },
    },
    { files: [`packages/${name}/src/node.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } },
  ];
}

export default defineConfig(
  { ignores: ['**/dist', '**/.turbo', '**/bench-results'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['*/*/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  readdirSync(packages)
    .filter((name) => !name.startsWith('.'))
    .flatMap(importRules),
);
