import Reveal from "reveal.js";
import "reveal.js/reveal.css";
import "../style/slides.css";
import { html } from "./live/dom";
import type { Stepper } from "./live/stepper";
import { fit, paginate, SLIDE } from "./slides/paginate";
import { upgradeOutputs } from "./upgrade-outputs";

/** Each step is an empty fragment, so that keys, swipes and the address all walk through a working. */
function addSteps(slide: Element, steppers: ReadonlyMap<Element, Stepper>): void {
  let [index, last] = [-1, slide.querySelector<HTMLElement>(".atom")?.dataset.fragment];
  for (const atom of slide.querySelectorAll<HTMLElement>(".atom")) {
    if (atom.dataset.fragment !== last) [index, last] = [index + 1, atom.dataset.fragment];
    if (atom.dataset.fragment !== slide.querySelector<HTMLElement>(".atom")!.dataset.fragment) {
      atom.classList.add("fragment");
      atom.dataset.fragmentIndex = String(index);
    }
    for (let step = 1; step < (steppers.get(atom)?.count ?? 0); step++) {
      atom.append(html("span", { class: "fragment step", "data-fragment-index": ++index }));
    }
  }
}

async function present(): Promise<void> {
  const steppers = new Map<Element, Stepper>();
  upgradeOutputs((output, stepper) => {
    const atom = output.closest(".walked");
    if (atom && stepper.count > 1) steppers.set(atom, stepper);
  });
  for (const stepper of steppers.values()) stepper.player.seek(1);
  // The fonts of formulas load only once a formula has been laid out.
  void document.body.offsetHeight;
  await document.fonts.ready;
  const slides = [...document.querySelectorAll("section")].flatMap(paginate);
  for (const slide of slides) {
    addSteps(slide, steppers);
    // A typed word or an opened detail makes a slide grow.
    const refit = (): void =>
      void requestAnimationFrame(() => slide.matches(".present") && fit(slide));
    new MutationObserver(refit).observe(slide, { childList: true, subtree: true });
    slide.addEventListener("toggle", refit, true);
  }
  document.body.classList.add("paginated");
  const deck = new Reveal({
    ...SLIDE,
    margin: 0,
    minScale: 0.1,
    maxScale: 4,
    center: false,
    hash: true,
    fragmentInURL: true,
    slideNumber: "c/t",
    transition: "none",
    scrollActivationWidth: 0,
    postMessage: false,
  });
  const showStep = (): void => {
    for (const atom of deck.getCurrentSlide().querySelectorAll(".walked")) {
      steppers.get(atom)?.player.seek(1 + atom.querySelectorAll(".step.visible").length);
    }
  };
  for (const event of ["ready", "slidechanged", "fragmentshown", "fragmenthidden"])
    deck.on(event, showStep);
  await deck.initialize();
  deck.addKeyBinding({ keyCode: 83, key: "S", description: "Show the speaker's notes" }, () =>
    deck.configure({ showNotes: !deck.getConfig().showNotes }),
  );
}

void present();
