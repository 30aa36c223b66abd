// Types are gone at run time, so the JSON Schemas that the server gives for its answers are made here, from the
// types and their doc comments. With --update it writes them; without, it fails if they are out of date.
// It asks the compiler, since generators that read the syntax cannot follow inferred types.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { root } from './support.mjs';

const source = join(root, 'packages/server/src/types.ts');
const output = join(root, 'packages/server/src/openapi/types.generated.json');

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const program = ts.createProgram([source], {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  types: [],
});
const checker = program.getTypeChecker();
const { TypeFlags: Flags } = ts;
const named = new Map();
const schemas = {};

function described(schema, symbol) {
  const description = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
  return description ? { description, ...schema } : schema;
}

function union(types) {
  const members = types.filter(({ flags }) => !(flags & Flags.Undefined)).map(schemaOf);
  const merged = (type) => {
    const values = members.flatMap((member) => (member.type === type && member.enum) || []);
    if (type === 'boolean' && values.length === 2) return [{ type }];
    return values.length ? [{ type, enum: values.sort() }] : [];
  };
  const anyOf = [
    ...['string', 'number', 'boolean'].flatMap(merged),
    ...members.filter((member) => !member.enum),
  ];
  return anyOf.length === 1 ? anyOf[0] : { anyOf };
}

/** Other fields are allowed, since a later release may add some. */
function object(type) {
  const fields = checker.getPropertiesOfType(type);
  const required = fields.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).map(({ name }) => name);
  const properties = fields.map((field) => [
    field.name,
    described(schemaOf(checker.getTypeOfSymbol(field)), field),
  ]);
  const others = type.getStringIndexType();
  return {
    ...(type.isIntersection() && { title: type.types[0].symbol.name }),
    type: 'object',
    ...(fields.length && { properties: Object.fromEntries(properties) }),
    ...(required.length && { required }),
    ...(others && { additionalProperties: schemaOf(others) }),
  };
}

function spellOut(type) {
  if (type.flags & Flags.Unknown) return {};
  if (type.flags & (Flags.Null | Flags.String | Flags.Number)) return { type: type.intrinsicName };
  if (type.flags & Flags.BooleanLiteral) return { type: 'boolean', enum: [type.intrinsicName === 'true'] };
  if (type.isLiteral()) return { type: typeof type.value, enum: [type.value] };
  if (type.isUnion()) return union(type.types);
  if (checker.isArrayType(type)) return { type: 'array', items: schemaOf(type.getNumberIndexType()) };
  if (checker.isTupleType(type)) {
    const { length } = checker.getTypeArguments(type);
    return { type: 'array', items: schemaOf(type.getNumberIndexType()), minItems: length, maxItems: length };
  }
  if (type.flags & (Flags.Object | Flags.Intersection) && !type.getCallSignatures().length)
    return object(type);
  throw new Error(`The type ${checker.typeToString(type)} is not JSON.`);
}

/** An exported type of the project's becomes a schema of its own. */
function schemaOf(type) {
  const symbol = type.aliasSymbol ?? (type.isClassOrInterface() ? type.symbol : undefined);
  const [declaration] = symbol?.declarations ?? [];
  const isExported = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
  if (!isExported || declaration.getSourceFile().isDeclarationFile) return spellOut(type);
  const { name } = symbol;
  if (!named.has(name)) {
    named.set(name, type);
    schemas[name] = described(spellOut(type), symbol);
  }
  if (named.get(name) !== type) throw new Error(`Two types are called ${name}.`);
  return { $ref: `#/components/schemas/${name}` };
}

for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source))))
  schemaOf(checker.getDeclaredTypeOfSymbol(symbol));

const sorted = Object.fromEntries(
  Object.keys(schemas)
    .sort()
    .map((name) => [name, schemas[name]]),
);
const text = await format(JSON.stringify(sorted), { ...(await resolveConfig(output)), filepath: output });
if (process.argv.includes('--update')) writeFileSync(output, text);
else if (readFileSync(output, 'utf8') !== text) {
  console.error('The server\'s answers have changed. If that is meant, run "npm run api".');
  process.exitCode = 1;
}
