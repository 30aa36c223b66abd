// Refuses import cycles. Within each folder, a subfolder counts as one module, so two folders may not import each
// other even through different files. Imports of types count too: a reader has to follow them all the same.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const WORKSPACES = ['packages', 'apps', 'tools', 'examples'];
const ENDINGS = ['', '.ts', '.tsx', '/index.ts'];

function sourceFiles(root) {
  const below = (folder) =>
    readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? below(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
    );
  const folders = (folder) =>
    readdirSync(join(root, folder), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map((entry) => posix.join(folder, entry.name));
  return folders('')
    .filter((folder) => WORKSPACES.includes(folder))
    .flatMap(folders)
    .flatMap(folders)
    .filter((folder) => folder.endsWith('/src'))
    .flatMap(below)
    .filter((file) => /\.tsx?$/.test(file));
}

/** What a file imports. It is parsed, since the compiler's quick scan misses `export * as name`. */
function specifiers(file, text) {
  const found = [];
  const visit = (node) => {
    const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = isDynamic ? node.arguments[0] : (node.moduleSpecifier ?? node.argument?.literal);
    if (specifier && ts.isStringLiteralLike(specifier)) found.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return found;
}

/** The graph of sibling modules: `graph.get(from).get(to)` is one import that makes that edge. */
function siblingGraph(root) {
  const files = new Set(sourceFiles(root));
  const graph = new Map();
  for (const file of files) {
    for (const fileName of specifiers(file, readFileSync(join(root, file), 'utf8'))) {
      if (!fileName.startsWith('.')) continue;
      const stem = posix.join(posix.dirname(file), fileName).replace(/\.js$/, '');
      const imported = ENDINGS.map((ending) => stem + ending).find((path) => files.has(path));
      if (imported === undefined) continue;
      const paths = [file.split('/'), imported.split('/')];
      const depth = paths[0].findIndex((part, index) => part !== paths[1][index]) + 1;
      const [from, to] = paths.map((parts) => parts.slice(0, depth).join('/'));
      if (!graph.has(from)) graph.set(from, new Map());
      graph.get(from).set(to, `${file} imports ${imported}`);
    }
  }
  return graph;
}

/** One cycle for each back edge of a depth-first search, as the imports that make it. */
function findCycles(graph) {
  const cycles = [];
  const finished = new Set();
  const visit = (module, path) => {
    if (finished.has(module)) return;
    if (path.includes(module)) {
      const ring = [...path.slice(path.indexOf(module)), module];
      cycles.push(ring.slice(1).map((to, index) => graph.get(ring[index]).get(to)));
      return;
    }
    for (const next of graph.get(module)?.keys() ?? []) visit(next, [...path, module]);
    finished.add(module);
  };
  for (const module of graph.keys()) visit(module, []);
  return cycles;
}

const cycles = findCycles(siblingGraph(process.argv[2] ?? fileURLToPath(new URL('../..', import.meta.url))));
for (const cycle of cycles) console.error(`An import cycle:\n  ${cycle.join('\n  ')}`);
if (cycles.length > 0) {
  console.error('Move what both sides need into a module that imports neither.');
  process.exitCode = 1;
}
