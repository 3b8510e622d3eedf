import type { Viz } from "@viz-js/viz";
import { fromUtf8 } from "../../../../kernel/platform/bytes";
import type { Platform } from "../../../../kernel/platform/platform";
import { fetchNow } from "./drive";

type Callback = (value: unknown) => unknown;

/** A promise that calls back at once. It has no rejections: what fails is thrown to the caller. */
class Immediate {
  #box: { value: unknown } | undefined;
  readonly #waiting: Callback[] = [];

  constructor(start: (resolve: Callback, reject: Callback) => void) {
    const resolve = (value: unknown): void => {
      if (value instanceof Immediate) return void value.then(resolve);
      this.#box = { value };
      for (const callback of this.#waiting) callback(value);
    };
    start(resolve, (error) => {
      throw error;
    });
  }

  static resolve(value: unknown): Immediate {
    return new Immediate((resolve) => resolve(value));
  }

  then(callback: Callback): Immediate {
    return new Immediate((resolve) => {
      const call: Callback = (value) => resolve(callback(value));
      if (this.#box) call(this.#box.value);
      else this.#waiting.push(call);
    });
  }
}

/**
 * Few diagrams need Graphviz, so it is loaded when one does. That is in the middle of a cell, which
 * cannot wait. So the build turns its `await` into `then`, and it runs with promises that never wait.
 */
export function loadGraphviz(): Platform["graphviz"] {
  const instantiate = (bytes: BufferSource, imports: WebAssembly.Imports): Immediate =>
    Immediate.resolve({
      instance: new WebAssembly.Instance(new WebAssembly.Module(bytes), imports),
    });
  const script = fromUtf8(fetchNow(new URL("graphviz.js", location.href)));
  const start = new Function("Promise", "WebAssembly", `${script}\nreturn Viz.instance();`);
  let viz: Viz;
  start(Immediate, Object.create(WebAssembly, { instantiate: { value: instantiate } })).then(
    (ready: Viz) => (viz = ready),
  );
  return (dot, engine) => viz.render(dot, { engine, format: "json0" }).output;
}
