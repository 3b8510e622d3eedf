import { KINDS } from "../../kinds/table";
import { ts, type TypeScript } from "../typescript";

type Checker = TypeScript.TypeChecker;
type Type = TypeScript.Type;

/** What to say of a problem: a reason in place of the compiler's, a fix, or both. */
export interface Advice {
  readonly reason?: string;
  readonly fix?: string;
}

/** By the name of the class. Of two kinds with one class, the first names it. */
const NOUNS = new Map([
  ...KINDS.toReversed().map(({ className, noun }) => [className, `a ${noun}`] as const),
  ["RegularLanguage", "a finite automaton or regular expression"],
]);

export function oneOf(items: readonly string[]): string {
  const all = [...new Set(items)];
  return all.length > 1 ? `${all.slice(0, -1).join(", ")} or ${all.at(-1)}` : all.join("");
}

export function alternativesOf(checker: Checker, type: Type | undefined): Type[] {
  const known = type && (checker.getBaseConstraintOfType(type) ?? type);
  return known?.isUnion() ? known.types : known ? [known] : [];
}

/** The types that may stand at a place, by any overload of the call around it. */
export function expectedAt(checker: Checker, node: TypeScript.Node): Type[] {
  const { parent } = node;
  const typeOf = (symbol: TypeScript.Symbol | undefined): Type | undefined =>
    symbol && checker.getTypeOfSymbolAtLocation(symbol, node);
  let types: (Type | undefined)[] = [];
  if (ts.isCallExpression(parent) && parent.expression !== node) {
    const index = parent.arguments.indexOf(node as TypeScript.Expression);
    types = signaturesOf(checker, parent).map(({ parameters }) => {
      const last = parameters.at(-1);
      const isRest = (last?.valueDeclaration as TypeScript.ParameterDeclaration)?.dotDotDotToken;
      return isRest && index >= parameters.length - 1
        ? typeOf(last)?.getNumberIndexType()
        : typeOf(parameters[index]);
    });
  } else if (ts.isPropertyAssignment(parent)) {
    const name = (parent.name as TypeScript.Identifier).text;
    types = expectedAt(checker, parent.parent).map((type) => typeOf(type.getProperty(name)));
  } else if (ts.isArrayLiteralExpression(parent)) {
    types = expectedAt(checker, parent).map((type) =>
      isText(type) ? undefined : type.getNumberIndexType(),
    );
  } else if (ts.isVariableDeclaration(parent) && parent.type) {
    types = [checker.getTypeFromTypeNode(parent.type)];
  }
  return types.flatMap((type) => alternativesOf(checker, type));
}

/** The forms of a call with parentheses, which leaves out that of a template tag. */
export function signaturesOf(
  checker: Checker,
  call: TypeScript.CallExpression,
): TypeScript.Signature[] {
  return checker
    .getTypeAtLocation(call.expression)
    .getCallSignatures()
    .filter((form) => !/^\(\w+: TemplateStringsArray,/.test(checker.signatureToString(form)));
}

export const isText = (type: Type): boolean => (type.flags & ts.TypeFlags.StringLike) !== 0;

export const takesAnyText = (types: readonly Type[]): boolean =>
  types.some((type) => type.flags & ts.TypeFlags.String);

export const choicesOf = (types: readonly Type[]): string[] =>
  types.flatMap((type) => (type.isStringLiteral() ? type.value : []));

export const isFunction = (type: Type): boolean => type.getCallSignatures().length > 0;

export const isInstance = (type: Type): boolean =>
  ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;

/** Whether it is written as `{ name: value }`. */
export const isRecord = (type: Type): boolean =>
  (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0 &&
  !isInstance(type) &&
  !isFunction(type) &&
  !type.getNumberIndexType();

/** The names that may follow a dot, in alphabetical order. */
export function membersOf(types: readonly Type[]): string[] {
  const names = types.flatMap((type) => type.getApparentProperties().map(({ name }) => name));
  return [...new Set(names)].filter((name) => /^\p{L}/u.test(name)).sort();
}

/** A type in everyday words, such as "a Turing machine". */
export function inWords(checker: Checker, type: Type): string {
  if (type.isStringLiteral()) return JSON.stringify(type.value);
  if (type.isNumberLiteral()) return String(type.value);
  if (isText(type)) return "text in quotes";
  if (type.flags & ts.TypeFlags.NumberLike) return "a number";
  if (type.flags & ts.TypeFlags.BooleanLike) return "true or false";
  if (isFunction(type)) return "a function";
  if (isRecord(type) && !type.getProperty("next") && membersOf([type]).length > 0) {
    return `{ ${membersOf([type]).join(": …, ")}: … }`;
  }
  const name = type.getSymbol()?.name ?? "";
  const item = /Array$/.test(name) && type.getNumberIndexType();
  if (item) return isText(item) ? 'a list such as ["a", "b"]' : "a list in [ ]";
  return NOUNS.get(name) ?? `a value of type ${checker.typeToString(type)}`;
}
