import { iconButton, setEnabled, setIcon } from "./buttons";
import { clamp, html, onKeys } from "./dom";

const MILLISECONDS_PER_STEP = 1200;

/** The controls of a stepper. Position 0 is the overview, and the steps follow from 1. */
export class Player {
  readonly element: HTMLElement;
  readonly #back = iconButton("back", "Previous step", () => this.seek(this.#position - 1));
  readonly #forward = iconButton("forward", "Next step", () => this.seek(this.#position + 1));
  readonly #play = iconButton("play", "Play", () => this.togglePlay());
  readonly #slider: HTMLInputElement;
  readonly #counter = html("span", { class: "nerode-counter", "aria-hidden": "true" });
  #position = 0;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly count: number,
    private readonly countsFromZero: boolean,
    private readonly onMove: (position: number) => void,
  ) {
    this.#slider = html("input", { type: "range", min: 0, max: count, "aria-label": "Step" });
    this.#slider.addEventListener("input", () => this.seek(this.#slider.valueAsNumber));
    this.#counter.style.minWidth = `${Math.max(this.#label(0).length, this.#label(count).length)}ch`;
    this.element = html(
      "div",
      { class: "nerode-controls", role: "group", "aria-label": "Step controls" },
      ...[this.#back, this.#play, this.#forward, this.#slider, this.#counter],
    );
  }

  /** Lets the arrow keys, Home and End move the player while the focus is within `area`. */
  listenTo(area: Element): void {
    onKeys(area, {
      ArrowLeft: () => this.seek(this.#position - 1),
      ArrowRight: () => this.seek(this.#position + 1),
      Home: () => this.seek(1),
      End: () => this.seek(this.count),
    });
  }

  seek(position: number): void {
    this.#pause();
    this.#moveTo(position);
  }

  togglePlay(): void {
    if (this.#timer !== undefined) return this.#pause();
    this.#timer = setInterval(() => this.#advance(), MILLISECONDS_PER_STEP);
    setIcon(this.#play, "pause", "Pause");
    if (this.#position === this.count) this.#position = 0;
    this.#advance();
  }

  #advance(): void {
    this.#moveTo(this.#position + 1);
    if (this.#position === this.count || !this.element.isConnected) this.#pause();
  }

  #pause(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    setIcon(this.#play, "play", "Play");
  }

  #moveTo(wanted: number): void {
    const position = (this.#position = clamp(wanted, 0, this.count));
    this.#slider.valueAsNumber = position;
    this.#slider.ariaValueText = this.#counter.textContent = this.#label(position);
    setEnabled(this.#back, position > 0);
    setEnabled(this.#forward, position < this.count);
    this.onMove(position);
  }

  #label(position: number): string {
    if (position === 0) return "Overview";
    const uncounted = this.countsFromZero ? 1 : 0;
    if (position === uncounted) return "Start";
    return `Step ${position - uncounted} of ${this.count - uncounted}`;
  }
}
