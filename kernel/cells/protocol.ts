import type { MimeBundle } from "../api/mime-bundle";

/** What a session and the process that runs its cells say to each other, as lines of JSON. */

/** The file descriptors of the runner. It keeps the standard three for the user's programs. */
export const REQUEST_FD = 3;
export const EVENT_FD = 4;

export interface Failure {
  readonly name: string;
  readonly message: string;
  /** The lines of the user's code that led to it. */
  readonly details: readonly string[];
}

/** Offsets, here and in requests, count UTF-16 units. */
export interface Completions {
  readonly from: number;
  readonly to: number;
  readonly matches: readonly { readonly text: string; readonly kind: string }[];
}

export interface Execution {
  readonly code: string;
  /** The number by which errors in later cells refer to this one. */
  readonly count: number;
  /** If it fails, every later request is dropped unanswered. For a notebook sent all at once. */
  readonly isRequired?: boolean;
}

/** `cell` tells the executions of a session apart, which their counts do not. */
export type Request =
  | ({ readonly kind: "execute"; readonly cell: number } & Execution)
  | { readonly kind: "complete" | "inspect"; readonly code: string; readonly at: number }
  | { readonly kind: "continuation"; readonly code: string };

/** Why running code is stopped. */
export type Stop = { readonly kind: "interrupt" | "memory" };

export type CellEvent =
  | { readonly kind: "stream"; readonly name: "stdout" | "stderr"; readonly text: string }
  | { readonly kind: "display" | "result"; readonly data: MimeBundle }
  | { readonly kind: "progress"; readonly text: string };

/** Each request gets one reply, in the order asked. Output may come at any time. */
export type RunnerEvent =
  | { readonly kind: "reply"; readonly value?: unknown }
  | { readonly kind: "output"; readonly cell: number; readonly event: CellEvent }
  | { readonly kind: "mark"; readonly number: number; readonly cell: number };

/** A failure as Jupyter holds it. Front ends show the traceback alone, so it repeats the message. */
export function errorContent({ name, message, details }: Failure): {
  ename: string;
  evalue: string;
  traceback: string[];
} {
  const traceback = `\x1b[1;31m${name}\x1b[0m: ${message}`.split("\n");
  return { ename: name, evalue: message, traceback: [...traceback, ...details] };
}
