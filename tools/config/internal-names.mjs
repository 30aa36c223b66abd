// Finds the property names that no user of a package can see, so that its build can shorten them. A user's minifier
// cannot, since it does not know which names are public. The analysis goes by names alone, and errs towards keeping one.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const parse = (file) => ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);

function filesIn(folder, pattern, recursive = true) {
  return readdirSync(folder, { recursive })
    .filter((file) => pattern.test(file))
    .map((file) => parse(join(folder, file)));
}

function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => void walk(child, visit));
}

const isPrivate = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);

const isMember = (node) =>
  ts.isTypeElement(node) || ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);

function memberNames(files) {
  const names = new Set();
  for (const file of files) walk(file, (node) => void (isMember(node) && names.add(node.name?.text)));
  return names;
}

/** The property names of the declarations that `index.ts` exports, and of those that these mention. */
function visibleNames(files) {
  const statements = files.flatMap((file) => file.statements);
  const declarations = statements.flatMap((node) => node.declarationList?.declarations ?? node);
  const [mentioned, names] = [new Set(), new Set()];
  const note = (node) => {
    const { parent } = node;
    // Code is passed over unless a type is inferred from it.
    if (node === parent?.body && (parent.type || ts.isConstructorDeclaration(parent))) return false;
    if (isPrivate(node)) return ts.isParameter(node);
    if (ts.isIdentifier(node)) mentioned.add(node.text);
    if (isMember(node) || ts.isObjectLiteralElement(node)) names.add(node.name?.text);
  };
  for (const file of files) if (/src[\\/]index\.ts$/.test(file.fileName)) walk(file, note);
  for (const name of mentioned)
    for (const node of declarations) if (node.name?.text === name) walk(node, note);
  return names;
}

/** Names that the code writes as text, such as keys that it looks up. */
function quotedNames(files) {
  const names = new Set();
  for (const file of files) walk(file, (node) => void (ts.isStringLiteral(node) && names.add(node.text)));
  return names;
}

/** What the package in a folder may meet on the objects of its dependencies, and of theirs. */
function namesOfDependencies(folder) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.keys(dependencies).flatMap((name) => {
    const path = join(folder, 'node_modules', name);
    if (!name.startsWith('@tikrq/')) return [memberNames(filesIn(path, /\.d\.m?ts$/))];
    return [visibleNames(filesIn(join(path, 'src'), /\.ts$/)), ...namesOfDependencies(path)];
  });
}

/** A pattern for the internal property names of the package in a folder. */
export function internalNames(folder) {
  const files = filesIn(join(folder, 'src'), /\.ts$/);
  const libraries = dirname(createRequire(import.meta.url).resolve('typescript'));
  const builtIn = memberNames(filesIn(libraries, /^lib\.(es\w*|webworker)\b.*\.d\.ts$/, false));
  const kept = [visibleNames(files), quotedNames(files), builtIn, ...namesOfDependencies(folder)];
  const internal = [...memberNames(files)].filter((name) => name && !kept.some((names) => names.has(name)));
  return new RegExp(`^(?:${internal.join('|')})$`);
}
