import { type RunReply, type RunRequest, TOO_MUCH_WORK } from "../../worker/protocol";

const PATIENCE_MILLISECONDS = 5000;
const IDLE_MILLISECONDS = 30_000;

let scriptUrl: string | undefined;

/** In JupyterLab the script is a file of its own, as most pages never run a word. */
async function loadScript(): Promise<void> {
  const { default: script } = await import("nerode-worker-script");
  scriptUrl ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
}

/**
 * Runs words in a worker. A saved notebook chooses the machine and the token patterns, so a run
 * may take any time; a worker can be ended, and never blocks the page.
 */
export class Runner {
  #worker: Worker | undefined;
  #isBusy = false;
  #waiting: RunRequest | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Replaces the run in progress, whose `onReply` is then never called. */
  run(request: RunRequest, onReply: (reply: RunReply) => void): void {
    this.cancel();
    if (scriptUrl === undefined) {
      this.#waiting = request;
      void loadScript().then(
        () => this.#waiting === request && this.run(request, onReply),
        () =>
          onReply({
            error: "The script that runs words could not be loaded. Check the connection.",
          }),
      );
      return;
    }
    const worker = (this.#worker ??= new Worker(scriptUrl));
    const giveUp = (error: string): void => {
      this.#stop();
      onReply({ error });
    };
    worker.onerror = () => giveUp("This page is not allowed to run words. Run the word in a cell.");
    worker.onmessage = ({ data }: MessageEvent<RunReply>) => {
      this.#isBusy = false;
      this.#after(IDLE_MILLISECONDS, () => this.#stop());
      onReply(data);
    };
    this.#isBusy = true;
    this.#after(PATIENCE_MILLISECONDS, () => giveUp(TOO_MUCH_WORK));
    worker.postMessage(request);
  }

  cancel(): void {
    this.#waiting = undefined;
    if (this.#isBusy) this.#stop();
  }

  #after(milliseconds: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }

  #stop(): void {
    clearTimeout(this.#timer);
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }
}
