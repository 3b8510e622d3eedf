import { platform } from "../platform/platform";
import { ts, type TypeScript } from "./typescript";

/** What compiled code calls in place of `import`, under the name `$imports`. */
export interface Imports {
  /** For an import statement. The box keeps an export named `then` from being called. */
  load(name: string): Promise<{ exports: unknown }>;
  /** For `import(name)`. */
  dynamic(name: unknown): Promise<unknown>;
  readonly meta: object;
  readonly require: (name: string) => unknown;
}

const { factory } = ts;

const member = (name: keyof Imports): TypeScript.Expression =>
  factory.createPropertyAccessExpression(factory.createIdentifier("$imports"), name);

function replacing(
  replacement: (node: TypeScript.Node) => TypeScript.Node | undefined,
): TypeScript.TransformerFactory<TypeScript.SourceFile> {
  return (context) => (file) => {
    const visit = (node: TypeScript.Node): TypeScript.Node => {
      const visited = ts.visitEachChild(node, visit, context);
      return replacement(visited) ?? visited;
    };
    return /\b(import|export)\b(?! declare)/.test(file.text)
      ? ts.visitEachChild(file, visit, context)
      : file;
  };
}

const importExpressions = replacing((node) => {
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return factory.updateCallExpression(node, member("dynamic"), undefined, node.arguments);
  }
  const isMeta = ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
  return isMeta ? member("meta") : undefined;
});

/** TypeScript has turned each import statement into a `require`, which has no place in the source. */
const awaitedImports = replacing((node) => {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  if (node.expression.text !== "require" || node.expression.pos >= 0) return undefined;
  const loading = factory.createCallExpression(member("load"), undefined, node.arguments);
  return factory.createPropertyAccessExpression(factory.createAwaitExpression(loading), "exports");
});

/** Has each round of a loop and each function call `name` first. */
function checkpoints(name: string): TypeScript.TransformerFactory<TypeScript.SourceFile> {
  const call = (): TypeScript.Expression =>
    factory.createCallExpression(factory.createIdentifier(name), undefined, []);
  const guarded = (body: TypeScript.Node): TypeScript.Node => {
    if (ts.isExpression(body))
      return factory.createParenthesizedExpression(factory.createComma(call(), body));
    const statements = ts.isBlock(body) ? body.statements : [body as TypeScript.Statement];
    return factory.createBlock([factory.createExpressionStatement(call()), ...statements]);
  };
  return (context) => (file) => {
    const visit = (node: TypeScript.Node): TypeScript.Node => {
      const body = ts.isIterationStatement(node, false)
        ? node.statement
        : ts.isFunctionLike(node) && (node as TypeScript.FunctionLikeDeclaration).body;
      return ts.visitEachChild(
        node,
        (child) => (child === body ? guarded(visit(child)) : visit(child)),
        context,
      );
    };
    return visit(file) as TypeScript.SourceFile;
  };
}

const { checkpoint } = platform("modules");

/**
 * Compiles a module to the body of a function that has `exports`, `require` and `$imports`.
 * An `"async"` body awaits its imports, so it can load every kind of module.
 */
export function toFunctionBody(text: string, kind: "async" | "sync"): TypeScript.TranspileOutput {
  return ts.transpileModule(text, {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
      experimentalDecorators: true,
      sourceMap: true,
    },
    transformers: {
      before: [importExpressions],
      after: [
        ...(kind === "async" ? [awaitedImports] : []),
        ...(checkpoint ? [checkpoints(checkpoint)] : []),
      ],
    },
  });
}
