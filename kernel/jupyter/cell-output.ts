import { type CellEvent, errorContent, type Failure } from "../cells/protocol";

type Publish = (type: string, content: object) => void;

/** Printed text is gathered this long, as Jupyter's server drops messages that come too fast. */
const GATHER_MS = 50;
/** The most output, in characters, that is sent a second time to get rid of a progress line. */
const REPLAY_SIZE = 500_000;

/**
 * Turns the events of one cell into messages. Jupyter cannot remove a single output, so a progress
 * line goes by clearing the cell's outputs and sending the earlier ones again. A client that may
 * ignore `clear_output` would see those twice, so it gets progress only before the first output.
 */
export class CellOutput {
  #text: { name: string; text: string } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #progressId: string | undefined;
  /** The outputs so far, for as long as they can be sent again. */
  #earlier: [type: string, content: object][] | undefined = [];
  #replayBudget: number;

  constructor(
    private readonly publish: Publish,
    private readonly count: number,
    canClear: boolean,
  ) {
    this.#replayBudget = canClear ? REPLAY_SIZE : 0;
  }

  receive(event: CellEvent): void {
    if (event.kind === "stream" && event.name === this.#text?.name) {
      this.#text.text += event.text;
      return;
    }
    this.#flush();
    if (event.kind === "stream") {
      this.#text = { name: event.name, text: event.text };
      this.#timer = setTimeout(() => this.#flush(), GATHER_MS);
    } else if (event.kind === "progress") {
      this.#showProgress(event.text);
    } else if (event.kind === "display") {
      this.#output("display_data", { data: event.data, metadata: {}, transient: {} });
    } else {
      const content = { execution_count: this.count, data: event.data, metadata: {} };
      this.#output("execute_result", content);
    }
  }

  /** Timers may go on printing after this. */
  end(failure: Failure | undefined): void {
    this.#flush();
    this.#hideProgress();
    this.#earlier = undefined;
    if (failure) this.publish("error", errorContent(failure));
  }

  #flush(): void {
    clearTimeout(this.#timer);
    if (this.#text) this.#output("stream", this.#text);
    this.#text = undefined;
  }

  #output(type: string, content: object): void {
    this.#hideProgress();
    this.publish(type, content);
    if (!this.#earlier) return;
    this.#earlier.push([type, content]);
    this.#replayBudget -= JSON.stringify(content).length;
    if (this.#replayBudget < 0) this.#earlier = undefined;
  }

  #showProgress(text: string): void {
    if (!this.#earlier) return;
    const type = this.#progressId ? "update_display_data" : "display_data";
    this.#progressId ??= `progress-${Math.random().toString(36).slice(2)}`;
    const transient = { display_id: this.#progressId };
    this.publish(type, { data: { "text/plain": text }, metadata: {}, transient });
  }

  #hideProgress(): void {
    if (!this.#progressId || !this.#earlier) return;
    this.#progressId = undefined;
    this.publish("clear_output", { wait: this.#earlier.length > 0 });
    for (const [type, content] of this.#earlier) this.publish(type, content);
  }
}
