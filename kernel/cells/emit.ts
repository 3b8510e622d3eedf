import { applyEdits, type Edit } from "./edits";
import { type Imports, toFunctionBody } from "./module-syntax";
import { Recent } from "./recent";
import { ts, type TypeScript } from "./typescript";

/** What the JavaScript of a cell calls, under the name `$cell`. */
export interface CellContext {
  /** Hands over the variables of the statement that ends at the offset `end`, once it has run. */
  declare(end: number, bindings: object): void;
  /** Takes the value of the last statement. */
  result(value: unknown): void;
  /** Wraps whatever is awaited, so that an interrupt can keep the code from going on. */
  resume(awaited: unknown): unknown;
}

/** `exports` holds the variables of earlier cells. */
export type CompiledCell = (
  cell: CellContext,
  imports: Imports,
  exports: object,
  require: unknown,
) => Promise<void>;

export interface Emitted {
  /** Its value is a `CompiledCell`. */
  readonly script: string;
  /** The offset in the cell of a position in a stack trace. */
  offsetAt(line: number, column: number): number | undefined;
}

export function parse(source: string): TypeScript.SourceFile {
  // A module, so that `await` is read as an operator at the top.
  return ts.createSourceFile("cell.ts", `${source}\nexport {}`, ts.ScriptTarget.ES2022, true);
}

export function* nodesOf(root: TypeScript.Node): Generator<TypeScript.Node> {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    node.forEachChild((child) => void waiting.push(child));
  }
}

const modifier = (node: TypeScript.Node, kind: number): TypeScript.Modifier | undefined =>
  ts.canHaveModifiers(node) ? ts.getModifiers(node)?.find((each) => each.kind === kind) : undefined;

/** Later cells see every declaration anyway, and the converter refuses a name exported twice. */
export function dropExportKeywords(file: TypeScript.SourceFile): Edit[] {
  return file.statements.flatMap((statement) =>
    [ts.SyntaxKind.ExportKeyword, ts.SyntaxKind.DefaultKeyword].flatMap((kind) => {
      const keyword = modifier(statement, kind);
      return keyword ? [{ at: keyword.getStart(), text: "", remove: keyword.getWidth() }] : [];
    }),
  );
}

/**
 * TypeScript 5.0 refuses `\xi` and `\uparrow` even in a template that is read raw. For the given
 * tags, which put their substitutions in as they are, such a backslash becomes a substitution.
 */
export function liftBackslashes(file: TypeScript.SourceFile, tags: readonly string[]): Edit[] {
  if (!/\\[ux]/.test(file.text)) return [];
  return [...nodesOf(file)].flatMap((node) => {
    if (!ts.isTaggedTemplateExpression(node)) return [];
    if (!tags.includes(node.tag.getText().replace(/^nerode\./, ""))) return [];
    const { template } = node;
    const parts = ts.isTemplateExpression(template)
      ? [template.head, ...template.templateSpans.map((span) => span.literal)]
      : [template];
    return parts.flatMap((part) =>
      [...part.getText().matchAll(/\\(.)/g)]
        .filter(([, next]) => next === "u" || next === "x")
        .map(({ index }) => ({ at: part.getStart() + index, text: '${"\\\\"}', remove: 1 })),
    );
  });
}

export function boundNames(name: TypeScript.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((part) => (ts.isBindingElement(part) ? boundNames(part.name) : []));
}

export function importedNames(
  clause: TypeScript.ImportClause | undefined,
  withTypes: boolean = false,
): string[] {
  if (!clause || (clause.isTypeOnly && !withTypes)) return [];
  const { name, namedBindings: bindings } = clause;
  const named =
    bindings && ts.isNamedImports(bindings)
      ? bindings.elements.filter((element) => withTypes || !element.isTypeOnly)
      : [bindings];
  return [name, ...named.map((binding) => binding?.name)].flatMap((each) => each?.text ?? []);
}

/** The values that a statement declares, or nothing if it is no declaration. */
function declaredNames(statement: TypeScript.Statement): string[] | undefined {
  if (modifier(statement, ts.SyntaxKind.DeclareKeyword)) return [];
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return [];
  if (ts.isImportDeclaration(statement)) return importedNames(statement.importClause);
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => boundNames(name));
  }
  const isNamed =
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    (ts.isFunctionDeclaration(statement) && statement.body !== undefined);
  return isNamed && statement.name ? [statement.name.text] : undefined;
}

/** Accessors, so that a later cell and this cell's functions share one variable. */
const sharedBinding = (name: string): string =>
  `get ${name}() { return ${name} }, set ${name}($value) { ${name} = $value }`;

const wrap = (node: TypeScript.Node, callee: string): Edit[] => [
  { at: node.getStart(), text: ` ${callee}((` },
  { at: node.end, text: "))" },
];

const transpiled = new Recent<TypeScript.TranspileOutput>();

function transpile(text: string): TypeScript.TranspileOutput {
  const output = transpiled.get(text) ?? toFunctionBody(text, "async");
  transpiled.set(text, output);
  return output;
}

type Mapping = Record<`${"generated" | "source"}${"Line" | "Character"}`, number>;

/** The last entry of a source map up to a position in the JavaScript, counted from 0. */
function mappingAt(sourceMap: string, line: number, column: number): Mapping | undefined {
  const { decodeMappings } = ts as unknown as { decodeMappings(text: string): Iterable<Mapping> };
  return [...decodeMappings(JSON.parse(sourceMap).mappings)].findLast(
    (entry) => (entry.generatedLine - line || entry.generatedCharacter - column) <= 0,
  );
}

/** The JavaScript of a checked cell. `repairs` are the edits under which it was checked. */
export function emit(
  source: string,
  file: TypeScript.SourceFile,
  repairs: readonly Edit[],
  variables: object,
): Emitted {
  const statements = file.statements.slice(0, -1).filter((each) => !ts.isEmptyStatement(each));
  const last = statements.at(-1);
  const edits = last && ts.isExpressionStatement(last) ? wrap(last.expression, "$cell.result") : [];
  const earlier = new Set(["$nerode"]);
  for (const node of nodesOf(file)) {
    if (ts.isAwaitExpression(node)) edits.push(...wrap(node.expression, "$cell.resume"));
    if (ts.isIdentifier(node) && node.text in variables) earlier.add(node.text);
  }
  const declarations = statements.flatMap((statement) => {
    const names = declaredNames(statement);
    if (!names) return [];
    for (const each of names) earlier.delete(each);
    const isMutable =
      ts.isVariableStatement(statement) && !(statement.declarationList.flags & ts.NodeFlags.Const);
    const bindings = names.map((each) => (isMutable ? sharedBinding(each) : each)).join(", ");
    return [{ at: statement.end, text: `;$cell.declare(${statement.end}, { ${bindings} });` }];
  });
  // At one offset: what closes, then the end of a statement, then what opens, then a repair.
  const closers = edits.filter((edit) => edit.text === "))");
  const openers = edits.filter((edit) => edit.text !== "))");
  const edited = applyEdits(source, [...closers, ...declarations, ...openers, ...repairs]);

  // TypeScript turns each use of these names into `exports.name`, and minds the scopes.
  const text = `${edited.text}\nexport declare let ${[...earlier].join(", ")};`;
  const { outputText, sourceMapText = "" } = transpile(text);
  const head = "async function ($cell, $imports, exports, require)";
  return {
    script: `(${head} { "use strict";\n${outputText.replace(/\/\/# sourceMappingURL=.*$/, "")}})`,
    offsetAt(line, column) {
      const entry = mappingAt(sourceMapText, line - 2, column - 1);
      if (!entry) return undefined;
      const lineStart = parse(text).getLineStarts()[entry.sourceLine];
      return edited.originalOffset(lineStart + entry.sourceCharacter);
    },
  };
}
