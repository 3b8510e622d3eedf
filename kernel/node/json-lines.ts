import type { Readable } from "node:stream";
import type { CellEvent } from "../cells/protocol";

/** The file descriptors of the runner. It keeps the standard three for the user's programs. */
export const REQUEST_FD = 3;
export const EVENT_FD = 4;

/** Each request gets one reply, in the order asked. Output may come at any time. */
export type RunnerEvent =
  | { readonly kind: "reply"; readonly value?: unknown }
  | { readonly kind: "output"; readonly cell: number; readonly event: CellEvent }
  | { readonly kind: "mark"; readonly number: number; readonly cell: number };

/** The line break in front ends a line whose writing was cut off. */
export const toJsonLine = (message: object): string => `\n${JSON.stringify(message)}\n`;

export function onJsonLines<Message>(input: Readable, receive: (message: Message) => void): void {
  let unfinished = "";
  input.setEncoding("utf8").on("data", (chunk: string) => {
    const lines = chunk.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    for (const line of lines) {
      const message = line === "" ? undefined : parseWhole<Message>(line);
      if (message !== undefined) receive(message);
    }
  });
}

function parseWhole<Message>(line: string): Message | undefined {
  try {
    return JSON.parse(line) as Message;
  } catch {
    return undefined;
  }
}
