import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expectReleasedFacts, PACKAGE } from './facts.js';

const read = (path: string) => readFileSync(join(PACKAGE, path), 'utf8');

/** The names of the values and types that a declaration file exports. */
function declaredNames(path: string): string[] {
  return ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest).statements.flatMap((statement: any) => {
    if (ts.isExportDeclaration(statement))
      return (statement.exportClause as any)?.elements.map(({ name }: any) => name.text) ?? [];
    const isExported = statement.modifiers?.some(({ kind }: any) => kind === ts.SyntaxKind.ExportKeyword);
    return isExported && statement.name ? [statement.name.text] : [];
  });
}

test('the package still has its released entry points, exports and types', () => {
  const { bin, exports } = JSON.parse(read('package.json'));
  const script = "console.log(Object.keys(await import('panelcheck')).join(' '))";
  const values = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: PACKAGE });
  expectReleasedFacts('package', [
    ...Object.entries(bin).map(([name, path]) => `bin ${name} ${path}`),
    ...Object.keys(exports).map((path) => `entry ${path}`),
    ...String(values)
      .trim()
      .split(' ')
      .map((name) => `. exports ${name}`),
    ...['.', './jest'].flatMap((path) => declaredNames(exports[path].types).map((name) => `${path} declares ${name}`)),
    ...['profiles', 'suites', 'templates', 'schemas', 'udev'].flatMap((folder) =>
      readdirSync(join(PACKAGE, folder)).map((name) => `file ${folder}/${name}`),
    ),
  ]);
  expect(existsSync(join(PACKAGE, exports['./jest'].default))).toBe(true);
});

/** Each key, type and listed value that a schema accepts, and each key that may be left out. */
function accepted(schema: any, path = ''): string[] {
  if (typeof schema !== 'object') return [];
  const { type = [], properties = {}, required = [], patternProperties = {}, anyOf = [], oneOf = [] } = schema;
  const values = 'const' in schema ? [schema.const] : (schema.enum ?? []);
  // A format's version is one number or a range of them.
  if (path === '.version') return [`.version = ${schema.const ?? schema.minimum}`];
  return [
    ...[type].flat().map((name) => `${path}: ${name}`),
    ...values.map((value: unknown) => `${path} = ${JSON.stringify(value)}`),
    ...Object.entries(properties).flatMap(([key, inner]) => [
      ...(required.includes(key) ? [] : [`${path}.${key} is optional`]),
      ...accepted(inner, `${path}.${key}`),
    ]),
    ...[schema.additionalProperties, ...Object.values(patternProperties)].flatMap((inner) =>
      accepted(inner, `${path}.*`),
    ),
    ...accepted(schema.items, `${path}[]`),
    ...[...anyOf, ...oneOf].flatMap((choice) => accepted(choice, path)),
  ];
}

test.each(['lot', 'profile', 'suite', 'bench', 'record'])('the %s schema accepts every released key', (name) => {
  expectReleasedFacts(`schema-${name}`, accepted(JSON.parse(read(`schemas/${name}.schema.json`))));
});
