import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { internalNames } from '../../config/internal-names.mjs';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const COMPACT = ['indoor-graph', 'keywords', 'time-model', 'ssa-core'];
const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram([join(root, 'packages/planner/src/index.ts')], options);
const checker = program.getTypeChecker();
const packageOf = (node) => /packages\/([^/]+)\/src\//.exec(node.getSourceFile().fileName)?.[1];

/** The type whose property a name reads or writes, if it is a property's name. */
function ownerOf(name) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name)
    return checker.getTypeAtLocation(parent.expression);
  if (
    ts.isBindingElement(parent) &&
    (parent.propertyName ?? parent.name) === name &&
    ts.isObjectBindingPattern(parent.parent)
  )
    return checker.getTypeAtLocation(parent.parent);
  if (
    ts.isObjectLiteralElement(parent) &&
    parent.name === name &&
    ts.isObjectLiteralExpression(parent.parent)
  )
    return checker.getContextualType(parent.parent);
}

/** Each use of a property that is declared in another package or library than the one that uses it. */
function foreignUses() {
  const uses = [];
  const visit = (node) => {
    const owner = ts.isIdentifier(node) && ownerOf(node);
    for (const type of !owner ? [] : owner.isUnion() ? owner.types : [owner]) {
      const declarations = checker.getApparentType(type).getProperty(node.text)?.declarations ?? [];
      for (const declarer of declarations.map(packageOf))
        if (declarer !== packageOf(node)) uses.push({ name: node.text, user: packageOf(node), declarer });
    }
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(packageOf).forEach(visit);
  return uses;
}

// The names are found by syntax alone, so the type checker is an independent judge.
const uses = foreignUses();

it.each(COMPACT)('no name that %s shortens crosses its border', (name) => {
  const internal = internalNames(join(root, 'packages', name));
  const crossing = uses.filter(({ user, declarer }) => user === name || declarer === name);
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter((use) => internal.test(use.name))).toEqual([]);
  expect(internal.source.split('|').length).toBeGreaterThan(20);
});
