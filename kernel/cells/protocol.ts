import type { MimeBundle } from "../api/mime-bundle";

// What a session and the thread or process that runs its cells say to each other.

export interface Failure {
  readonly name: string;
  readonly message: string;
  /** The lines of the user's code that led to it. */
  readonly details: readonly string[];
}

export const INTERRUPTED: Failure = {
  name: "Interrupted",
  message: "The cell was stopped. Your variables are kept.",
  details: [],
};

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

/** The cells of one notebook, which run apart from the caller. */
export interface Session {
  /**
   * Gives how the cell failed, if it did. Cells run in the order of the calls. The listener gets all
   * output of the code that the cell starts, also after the cell has ended.
   */
  execute(execution: Execution, listener: (event: CellEvent) => void): Promise<Failure | undefined>;
  /** Stops the running cell, and keeps the variables. */
  interrupt(): void;
  /** Requests that are still open are never answered. */
  close(): void;
}

/** The help while a cell is typed. */
export interface Assistant {
  complete(code: string, at: number): Promise<Completions | undefined>;
  inspect(code: string, at: number): Promise<string | undefined>;
  /** The indentation of the next line if the code is unfinished. */
  continuation(code: string): Promise<string | undefined>;
}

/** A failure as Jupyter holds it. Front ends show the traceback alone, so it repeats the message. */
export function errorContent({ name, message, details }: Failure): {
  ename: string;
  evalue: string;
  traceback: string[];
} {
  const traceback = `\x1b[1;31m${name}\x1b[0m: ${message}`.split("\n");
  return { ename: name, evalue: message, traceback: [...traceback, ...details] };
}
