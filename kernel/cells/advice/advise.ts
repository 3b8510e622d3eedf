import { nodesOf } from "../emit";
import { program, type TypeProblem } from "../tslab";
import { ts, type TypeScript } from "../typescript";
import { quotingAdvice, wrongCount, wrongValue } from "./calls";
import {
  assignedConstant,
  missingConst,
  notCallable,
  typeAsValue,
  unknownMember,
  unknownName,
} from "./names";
import type { Advice } from "./types";

export interface AdvisedProblem extends TypeProblem {
  readonly fix?: string;
}

/** Only the first few are ever shown. */
const MOST_ADVISED = 50;

type Adviser = (checker: TypeScript.TypeChecker, node: TypeScript.Node) => Advice | undefined;

const leadingZero: Adviser = (checker, node) => {
  const fix = quotingAdvice(checker, node);
  return fix === undefined ? undefined : { reason: "This is read as a number.", fix };
};

const count: Adviser = (checker, node) => {
  // Too few are marked at the callee or the call, and too many at the first that is spare.
  const call = [node.parent, node, node.parent.parent]
    .filter((each): each is TypeScript.CallExpression => each && ts.isCallExpression(each))
    .find((each) => !fitsCount(checker, each));
  return call && wrongCount(checker, call);
};

function fitsCount(checker: TypeScript.TypeChecker, call: TypeScript.CallExpression): boolean {
  const given = call.arguments.length;
  return checker
    .getTypeAtLocation(call.expression)
    .getCallSignatures()
    .some(({ declaration }) => {
      const parameters = [...(declaration?.parameters ?? [])].filter(ts.isParameter);
      const fixed = parameters.filter(({ dotDotDotToken }) => !dotDotDotToken);
      const least = fixed.filter((parameter) => !checker.isOptionalParameter(parameter)).length;
      return least <= given && (given <= fixed.length || fixed.length < parameters.length);
    });
}

/** By TypeScript's codes. */
const ADVISERS: readonly (readonly [codes: readonly number[], Adviser])[] = [
  [[1085, 1121], leadingZero],
  [[1361, 1362, 2693], (_, node) => typeAsValue(node)],
  [[2304], (checker, node) => unknownName(checker, node, false)],
  [[2552], (checker, node) => unknownName(checker, node, true)],
  [[2339, 2551], unknownMember],
  [[2349, 6234], (_, node) => notCallable(node)],
  [[2588], assignedConstant],
  [[2632], (_, node) => missingConst(node)],
  [[2554, 2555, 2575], count],
  [[2322, 2345, 2559, 2560, 2739, 2740, 2741, 2769, 2820], wrongValue],
];

/** Puts the problems of the cell that was checked last into the words of someone new to TypeScript. */
export function advise(problems: readonly TypeProblem[]): AdvisedProblem[] {
  if (problems.length === 0) return [];
  const current = program.current();
  const file = current.getSourceFiles().find(({ fileName }) => fileName.endsWith("/__tslab__.ts"))!;
  // The converter puts one line before the cell.
  const shift = file.text.indexOf("\n") + 1;
  const nodes = [...nodesOf(file)];
  return problems.map((problem, index) => {
    const adviser = ADVISERS.find(([codes]) => codes.includes(problem.code))?.[1];
    const [from, to] = [problem.from + shift, problem.to + shift];
    const node =
      adviser && !problem.file && index < MOST_ADVISED
        ? nodes
            .filter((each) => each.end <= to && each.getStart() === from)
            .reduce(widest, undefined)
        : undefined;
    const advice = node && adviser?.(current.getTypeChecker(), node);
    const message = advice?.reason ?? problem.message.replace(/\n.*#private.*/g, "");
    return { ...problem, message, fix: advice?.fix };
  });
}

/** Of nodes with one extent, such as a call and its statement, the innermost. */
function widest(best: TypeScript.Node | undefined, node: TypeScript.Node): TypeScript.Node {
  return best && best.end > node.end ? best : node;
}
