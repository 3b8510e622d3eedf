import type { RunnerEvent } from "./json-lines";

/**
 * A runner speaks through three pipes: its events, and the standard output and error that its
 * programs share. It writes a numbered mark to all three at once, and the session reads none past
 * a mark until all have reached it. That restores the order, and tells whose text follows.
 */

const PIPES = ["events", "stdout", "stderr"] as const;
type Pipe = (typeof PIPES)[number];
type Text = { readonly kind: "text"; readonly name: "stdout" | "stderr"; readonly text: string };
type Mark = { readonly kind: "mark"; readonly number: number; readonly cell?: number };

export const markText = (number: number): string => `\0nerode:${number};`;
const MARK = /\0nerode:(\d+);/;

function couldStartMark(text: string): boolean {
  return markText(0).startsWith(text.replace(/(?<=:)\d+$/, ""));
}

/** Joins the three pipes of a runner into one series of events. */
export class MergedPipes {
  readonly #waiting: Record<Pipe, (RunnerEvent | Text | Mark)[]> = {
    events: [],
    stdout: [],
    stderr: [],
  };
  /** The end of a pipe's text, where that may be the first part of a mark. */
  readonly #heldBack = { stdout: "", stderr: "" };
  #cell = 0;

  constructor(private readonly deliver: (event: Exclude<RunnerEvent, Mark>) => void) {}

  addEvent(event: RunnerEvent): void {
    this.#waiting.events.push(event);
    this.#drain();
  }

  addText(name: Text["name"], chunk: string): void {
    const all = this.#heldBack[name] + chunk;
    const last = all.lastIndexOf("\0");
    const end = last >= 0 && couldStartMark(all.slice(last)) ? last : all.length;
    this.#heldBack[name] = all.slice(end);
    for (const [index, part] of all.slice(0, end).split(MARK).entries()) {
      if (index % 2 === 1) this.#waiting[name].push({ kind: "mark", number: Number(part) });
      else if (part !== "") this.#waiting[name].push({ kind: "text", name, text: part });
    }
    this.#drain();
  }

  /** The others no longer wait for a pipe that has ended. Without a name, all have. */
  end(pipe?: Pipe): void {
    for (const each of pipe ? [pipe] : PIPES) {
      this.#waiting[each].push({ kind: "mark", number: Infinity });
    }
    this.#drain();
  }

  #drain(): void {
    const queues = Object.values(this.#waiting);
    for (;;) {
      const marks = queues.map((queue) => this.#deliverUpToMark(queue));
      if (!marks.every((mark) => mark !== undefined)) return;
      // An interrupt can cut the writing of a mark short, so some pipes may lack the lowest.
      const lowest = Math.min(...marks.map(({ number }) => number));
      if (lowest === Infinity) return;
      for (const [index, { number, cell }] of marks.entries()) {
        if (number !== lowest) continue;
        queues[index].shift();
        this.#cell = cell ?? this.#cell;
      }
    }
  }

  #deliverUpToMark(queue: (RunnerEvent | Text | Mark)[]): Mark | undefined {
    for (let item = queue[0]; item; item = queue[0]) {
      if (item.kind === "mark") return item;
      queue.shift();
      if (item.kind !== "text") this.deliver(item);
      else this.deliver({ kind: "output", cell: this.#cell, event: { ...item, kind: "stream" } });
    }
    return undefined;
  }
}
