import { NerodeError } from "nerode";
import { arityOf, CLASS_NAME } from "./class-file";

interface Method {
  readonly instructions: (readonly [operation: string, operand: string])[];
  readonly labels: Map<string, number>;
}

interface Frame {
  readonly method: Method;
  readonly locals: number[];
  next: number;
}

const DEEPEST_CALL = 100_000;

/** `| 0` cuts a result to 32 bits, and rounds a quotient towards zero. */
const ARITHMETIC = new Map<string, (a: number, b: number) => number>([
  ["iadd", (a, b) => (a + b) | 0],
  ["isub", (a, b) => (a - b) | 0],
  ["imul", Math.imul],
  ["idiv", (a, b) => (a / divisor(b)) | 0],
  ["irem", (a, b) => (a % divisor(b)) | 0],
]);

const COMPARISONS = new Map<string, (a: number, b: number) => boolean>([
  ["if_icmpeq", (a, b) => a === b],
  ["if_icmpne", (a, b) => a !== b],
  ["if_icmplt", (a, b) => a < b],
  ["if_icmple", (a, b) => a <= b],
  ["if_icmpgt", (a, b) => a > b],
  ["if_icmpge", (a, b) => a >= b],
]);

function fail(reason: string): never {
  throw new NerodeError(reason);
}

function divisor(value: number): number {
  return value === 0 ? fail("The program divides by zero.") : value;
}

/** The methods of a class in Jasmin's syntax, by the names that `invokestatic` uses. */
function readMethods(assembly: string): Map<string, Method> {
  const methods = new Map<string, Method>();
  let method: Method | undefined;
  for (const line of assembly.split("\n")) {
    const words = line.trim().split(/\s+/);
    const [first, operand = ""] = words;
    if (first === ".method") {
      method = { instructions: [], labels: new Map() };
      methods.set(`${CLASS_NAME}/${words[words.length - 1]}`, method);
    } else if (first.endsWith(":")) {
      method?.labels.set(first.slice(0, -1), method.instructions.length);
    } else if (/^[a-z]/.test(first)) {
      method?.instructions.push([first, operand]);
    }
  }
  return methods;
}

/** Runs the compiler's assembly as the JVM would, and gives the numbers that it prints. */
export function run(assembly: string, maxSteps: number = 10_000_000): number[] {
  const methods = readMethods(assembly);
  const printed: number[] = [];
  const stack: number[] = [];
  const frames: Frame[] = [];
  const pop = (): number => stack.pop() ?? fail("An instruction finds the stack empty.");
  const call = (name: string): void => {
    const locals = Array.from({ length: arityOf(name) }, pop).reverse();
    if (name === `${CLASS_NAME}/println(I)I`) {
      printed.push(locals[0]);
      stack.push(locals[0]);
      return;
    }
    const method = methods.get(name) ?? fail(`There is no method ${name}.`);
    if (frames.push({ method, locals, next: 0 }) > DEEPEST_CALL) fail("The calls nest too deeply.");
  };

  call(`${CLASS_NAME}/main()I`);
  for (let steps = 0; frames.length > 0; steps++) {
    if (steps === maxSteps) fail(`Still running after ${steps} steps. run(assembly, n) allows n.`);
    const frame = frames[frames.length - 1];
    const { instructions, labels } = frame.method;
    const [operation, operand] = instructions[frame.next++] ?? fail("A method has no ireturn.");
    const jumpIf = (condition: boolean): void => {
      if (condition) frame.next = labels.get(operand) ?? fail(`There is no label ${operand}.`);
    };
    if (operation === "ldc") stack.push(Number(operand));
    else if (operation === "iload") stack.push(frame.locals[Number(operand)]);
    else if (operation === "istore") frame.locals[Number(operand)] = pop();
    else if (operation === "pop") pop();
    else if (operation === "goto") jumpIf(true);
    else if (operation === "ifeq") jumpIf(pop() === 0);
    else if (operation === "invokestatic") call(operand);
    // The result stays on the stack, where the caller finds it.
    else if (operation === "ireturn") frames.pop();
    else {
      const apply = ARITHMETIC.get(operation) ?? COMPARISONS.get(operation);
      if (!apply) fail(`This machine has no instruction ${operation}.`);
      const [right, left] = [pop(), pop()];
      const result = apply(left, right);
      if (typeof result === "number") stack.push(result);
      else jumpIf(result);
    }
  }
  return printed;
}
