import { NerodeError, type SyntaxTree } from "nerode";
import { compileError, Scope } from "./scope";

/** Lines of assembly. They are made late, once the variables and functions are known. */
export type Code = (scope: Scope) => string[];

export interface IntegerFunction {
  readonly name: SyntaxTree;
  readonly parameters: readonly SyntaxTree[];
  readonly locals: readonly SyntaxTree[];
  readonly body: Code;
}

export const CLASS_NAME = "Program";

/** The JVM's name for a function of `arity` integers that gives an integer. */
export function signature(name: string, arity: number): string {
  return `${name}(${"I".repeat(arity)})I`;
}

/** Java's entry point, and `println`, which gives back what it has printed. */
const RUNTIME = `.method public static main([Ljava/lang/String;)V
    .limit locals 1
    .limit stack 1
    invokestatic ${CLASS_NAME}/main()I
    pop
    return
.end method

.method public static println(I)I
    .limit locals 1
    .limit stack 2
    getstatic java/lang/System/out Ljava/io/PrintStream;
    iload 0
    invokevirtual java/io/PrintStream/println(I)V
    iload 0
    ireturn
.end method`;

/** The whole program as one class in Jasmin's syntax. */
export function classFile(functions: readonly IntegerFunction[]): string {
  const arities = new Map([["println", 1]]);
  for (const { name, parameters } of functions) {
    if (arities.has(name.text))
      throw compileError(name, `There is a function ${name.text} already.`);
    arities.set(name.text, parameters.length);
  }
  if (arities.get("main") !== 0) throw new NerodeError('A program needs a function "int main()".');
  const head = `.class public ${CLASS_NAME}\n.super java/lang/Object`;
  return `${[head, ...functions.map((each) => method(each, arities)), RUNTIME].join("\n\n")}\n`;
}

function method(definition: IntegerFunction, arities: ReadonlyMap<string, number>): string {
  const { name, parameters, locals, body } = definition;
  const scope = new Scope([...parameters, ...locals], arities);
  // The JVM refuses code that may read a variable before it is set, or run off its end.
  const code = [
    ...locals.flatMap((local) => ["ldc 0", `istore ${scope.slot(local)}`]),
    ...body(scope),
    "ldc 0",
    "ireturn",
  ];
  return [
    `.method public static ${signature(name.text, parameters.length)}`,
    `    .limit locals ${parameters.length + locals.length}`,
    `    .limit stack ${deepestStack(code)}`,
    ...code.map((line) => (line.endsWith(":") ? line : `    ${line}`)),
    ".end method",
  ].join("\n");
}

/** The most values on the stack at once. At a label the stack is as deep as at the jumps to it. */
function deepestStack(code: readonly string[]): number {
  const depthAt = new Map<string, number>();
  let depth = 0;
  let deepest = 0;
  for (const line of code) {
    const [operation, operand] = line.split(" ");
    if (line.endsWith(":")) depth = depthAt.get(line.slice(0, -1)) ?? depth;
    else depth += stackChange(operation, operand);
    if (operation === "goto" || operation.startsWith("if")) depthAt.set(operand, depth);
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function stackChange(operation: string, operand: string): number {
  if (operation === "ldc" || operation === "iload") return 1;
  if (operation === "invokestatic") return 1 - arityOf(operand);
  return operation === "goto" ? 0 : operation.startsWith("if_icmp") ? -2 : -1;
}

/** The number of parameters in a {@link signature}. */
export function arityOf(method: string): number {
  return method.indexOf(")") - method.indexOf("(") - 1;
}
