import { KINDS } from "../../kinds/table";
import { nodesOf } from "../emit";
import { ts, type TypeScript } from "../typescript";
import { addParentheses, cited, didYouMean, quotingAdvice } from "./calls";
import { nearMembers } from "./near-names";
import { type Advice, expectedAt, isFunction, isInstance, isRecord, membersOf } from "./types";

type Checker = TypeScript.TypeChecker;
type Node = TypeScript.Node;

const MOST_MEMBERS_LISTED = 25;
const RUN_FIRST = "If another cell declares it, run that cell first.";

/** Habits from Python and Java. */
const FOREIGN_NAMES = new Map([
  ...["print", "println", "printf", "puts", "show", "System"].map(
    (name) => [name, "To show a value, write display(…)."] as const,
  ),
  ["len", "Write .length after a word or a list, and .size after a set."],
  ["str", "Write String(…)."],
  ["True", "Write true."],
  ["False", "Write false."],
  ["None", "Write undefined."],
]);

function assignmentTo(node: Node): TypeScript.BinaryExpression | undefined {
  const { parent } = node;
  return ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
    ? parent
    : undefined;
}

/** For `G = …` at the top of a cell, where a declaration would do what is meant. */
export function missingConst(name: Node): Advice | undefined {
  const assignment = assignmentTo(name);
  if (!assignment || !ts.isExpressionStatement(assignment.parent)) return undefined;
  return { fix: `To make a variable, put const before its name: const ${name.getText()} = …` };
}

/** A constant of an earlier cell can be declared again, unless its new value needs the old. */
export function assignedConstant(checker: Checker, name: Node): Advice | undefined {
  const assignment = assignmentTo(name);
  if (!assignment || !ts.isSourceFile(assignment.parent.parent)) return undefined;
  const home = checker.getSymbolAtLocation(name)?.declarations?.[0].getSourceFile();
  const needsOld = [...nodesOf(assignment.right)].some(
    (node) => ts.isIdentifier(node) && node.text === name.getText(),
  );
  return needsOld || home === name.getSourceFile() ? undefined : missingConst(name);
}

export function unknownName(checker: Checker, name: Node, hasGuess: boolean): Advice | undefined {
  const written = name.getText();
  const reason = `Cannot find name '${written}'.`;
  const assignment = assignmentTo(name);
  if (assignment && ts.isCallExpression(assignment.parent)) {
    const value = cited(assignment.right);
    const fix = expectedAt(checker, assignment).some(isRecord)
      ? `Write an option as { ${written}: ${value} }.`
      : `Arguments have no names, so write just ${value}.`;
    return { reason, fix };
  }
  const fix = missingConst(name)?.fix ?? FOREIGN_NAMES.get(written);
  if (fix) return { reason, fix };
  let whole = name;
  while (ts.isBinaryExpression(whole.parent) || ts.isParenthesizedExpression(whole.parent)) {
    whole = whole.parent;
  }
  const quoting = quotingAdvice(checker, whole);
  if (!quoting) return { fix: hasGuess ? "" : RUN_FIRST };
  // The compiler takes the word a for the automaton A.
  if (hasGuess && written.length > 2) return { fix: `Or is it text? ${quoting}` };
  return { reason, fix: `${quoting} (If it is a variable, run its cell first.)` };
}

export function unknownMember(checker: Checker, name: Node): Advice | undefined {
  if (!ts.isPropertyAccessExpression(name.parent)) return undefined;
  const { expression } = name.parent;
  const type = checker.getTypeAtLocation(expression);
  if (isFunction(type)) {
    const reason = `A function has no ${name.getText()}.`;
    return { reason, fix: addParentheses(expression) };
  }
  const members = membersOf([type]);
  const near = didYouMean(nearMembers(name.getText(), members));
  const all =
    isInstance(type) && members.length <= MOST_MEMBERS_LISTED
      ? `It has: ${members.join(", ")}.`
      : "Press Tab after the dot to see all that it has.";
  return {
    reason: `Property '${name.getText()}' does not exist on type '${checker.typeToString(type)}'.`,
    fix: `${near} ${all}`.trim(),
  };
}

/** For `Grammar("…")` and `new Automaton()`. */
export function typeAsValue(name: Node): Advice | undefined {
  const written = name.getText();
  const notation = KINDS.find(
    ({ name, className }) => className === written || name === written.toLowerCase(),
  )?.name;
  if (!notation) return undefined;
  return {
    reason: `${written} is only the name of a type.`,
    fix: `To make one, write ${notation}\`…\` or start a cell with %%${notation}.`,
  };
}

/** For `G.rules()`. */
export function notCallable(name: Node): Advice | undefined {
  const callee = ts.isPropertyAccessExpression(name.parent) ? name.parent : name;
  const call = callee.parent;
  if (!ts.isCallExpression(call) || call.expression !== callee || call.arguments.length > 0) {
    return undefined;
  }
  return {
    reason: `${cited(callee, "This")} is a value, not a function.`,
    fix: "Leave out the parentheses.",
  };
}
