import type { SyntaxTree } from "nerode";
import { CLASS_NAME, classFile, type Code, type IntegerFunction, signature } from "./class-file";
import { compileError } from "./scope";
import { syntax } from "./syntax";

/** The value of each nonterminal. Expressions leave an integer on the stack; conditions, 0 or 1. */
export interface Values {
  program: string;
  functions: IntegerFunction[];
  function: IntegerFunction;
  parameters: SyntaxTree[];
  parameterList: SyntaxTree[];
  declarations: SyntaxTree[];
  variable: SyntaxTree;
  statements: Code[];
  statement: Code;
  boolExpr: Code;
  conjunction: Code;
  condition: Code;
  negated: Code;
  comparison: string;
  expr: Code;
  term: Code;
  factor: Code;
  arguments: Code[];
  argumentList: Code[];
}

const LARGEST_INT = 2 ** 31 - 1;

/** Pieces of code and single instructions, one after the other. */
function inOrder(...parts: (Code | string)[]): Code {
  return (scope) => parts.flatMap((part) => (typeof part === "string" ? part : part(scope)));
}

/** Runs `test`, and then one of two pieces of code: `onJump` if the instruction `jump` jumps. */
function branch(test: Code, jump: string, onJump: Code | string, otherwise: Code | string): Code {
  return (scope) => {
    const [other, next] = [scope.newLabel(), scope.newLabel()];
    const parts = [test, `${jump} ${other}`, otherwise, `goto ${next}`, `${other}:`, onJump];
    return inOrder(...parts, `${next}:`)(scope);
  };
}

const not = (_not: string, condition: Code): Code => branch(condition, "ifeq", "ldc 1", "ldc 0");
const inner = (_open: string, code: Code): Code => code;

/** Compiles Integer-C to JVM assembly in Jasmin's syntax: `compiler.translate(source)`. */
export const compiler = syntax
  .translation<Values, string>()
  .rule("program -> functions", classFile)
  .rule("functions -> function", (first) => [first])
  .rule("functions -> functions function", (earlier, last) => [...earlier, last])
  .rule(
    "function -> int ident ( parameters ) { declarations statements }",
    (_int, _name, _open, parameters, _close, _begin, locals, statements, _end, node) => {
      return { name: node.children[1], parameters, locals, body: inOrder(...statements) };
    },
  )
  .rule("parameters -> ε", () => [])
  .rule("parameterList -> variable", (first) => [first])
  .rule("parameterList -> parameterList , variable", (earlier, _, last) => [...earlier, last])
  .rule("declarations -> ε", () => [])
  .rule("declarations -> declarations variable ;", (earlier, last) => [...earlier, last])
  .rule("variable -> int ident", (_int, _name, node) => node.children[1])

  .rule("statements -> ε", () => [])
  .rule("statements -> statements statement", (earlier, last) => [...earlier, last])
  .rule("statement -> { statements }", (_, statements) => inOrder(...statements))
  .rule("statement -> ident = expr ;", (_name, _is, value, _end, node) => (scope) => {
    return [...value(scope), `istore ${scope.slot(node.children[0])}`];
  })
  .rule("statement -> if ( boolExpr ) statement", (_if, _open, test, _close, body) => (scope) => {
    const next = scope.newLabel();
    return inOrder(test, `ifeq ${next}`, body, `${next}:`)(scope);
  })
  .rule(
    "statement -> if ( boolExpr ) statement else statement",
    (_if, _open, test, _close, body, _else, otherwise) => branch(test, "ifeq", otherwise, body),
  )
  .rule("statement -> while ( boolExpr ) statement", (_, _open, test, _close, body) => (scope) => {
    const [loop, next] = [scope.newLabel(), scope.newLabel()];
    return inOrder(`${loop}:`, test, `ifeq ${next}`, body, `goto ${loop}`, `${next}:`)(scope);
  })
  .rule("statement -> return expr ;", (_, value) => inOrder(value, "ireturn"))
  .rule("statement -> expr ;", (value) => inOrder(value, "pop"))

  .rule("boolExpr -> boolExpr || conjunction", (a, _, b) => branch(a, "ifeq", b, "ldc 1"))
  .rule("conjunction -> conjunction && condition", (a, _, b) => branch(a, "ifeq", "ldc 0", b))
  .rule("condition -> ! negated", not)
  .rule("condition -> ( boolExpr )", inner)
  .rule("condition -> expr comparison expr", (a, jump, b) =>
    branch(inOrder(a, b), jump, "ldc 1", "ldc 0"),
  )
  .rule("negated -> ! negated", not)
  .rule("negated -> ( boolExpr )", inner)
  .rule("comparison -> ==", () => "if_icmpeq")
  .rule("comparison -> !=", () => "if_icmpne")
  .rule("comparison -> <", () => "if_icmplt")
  .rule("comparison -> <=", () => "if_icmple")
  .rule("comparison -> >", () => "if_icmpgt")
  .rule("comparison -> >=", () => "if_icmpge")

  .rule("expr -> expr + term", (a, _, b) => inOrder(a, b, "iadd"))
  .rule("expr -> expr - term", (a, _, b) => inOrder(a, b, "isub"))
  .rule("term -> term * factor", (a, _, b) => inOrder(a, b, "imul"))
  .rule("term -> term / factor", (a, _, b) => inOrder(a, b, "idiv"))
  .rule("term -> term % factor", (a, _, b) => inOrder(a, b, "irem"))
  .rule("factor -> ( expr )", inner)
  .rule("factor -> number", (digits, node) => {
    if (Number(digits) <= LARGEST_INT) return inOrder(`ldc ${digits}`);
    throw compileError(
      node,
      `${digits} does not fit in 32 bits. The largest int is ${LARGEST_INT}.`,
    );
  })
  .rule("factor -> ident", (_name, node) => (scope) => [`iload ${scope.slot(node)}`])
  .rule("factor -> ident ( arguments )", (name, _open, values, _close, node) => (scope) => {
    scope.checkCall(node.children[0], values.length);
    return inOrder(
      ...values,
      `invokestatic ${CLASS_NAME}/${signature(name, values.length)}`,
    )(scope);
  })
  .rule("arguments -> ε", () => [])
  .rule("argumentList -> expr", (first) => [first])
  .rule("argumentList -> argumentList , expr", (earlier, _, last) => [...earlier, last]);
