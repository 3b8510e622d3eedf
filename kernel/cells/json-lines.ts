import type { Readable } from "node:stream";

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
