import type { Mark } from "../view/model";

/** Faces with nearly the widths of Times, which `measure.ts` assumes. */
export const SERIF =
  "'Libertinus Serif','STIX Two Text','Times New Roman','Liberation Serif',Times,serif";
export const MONOSPACE = "'DejaVu Sans Mono',Menlo,Consolas,monospace";

export const FIGURE_FONT_SIZE = 13;
export const LINE_HEIGHT = 1.25;
/** Brings the small letters of the monospace face to about the height of the serif's. */
export const MONOSPACE_SCALE = 0.84;
export const SCRIPT_SCALE = 0.72;

/** Middle tones, which can be read on white and on black. */
export const MARK_COLORS: Readonly<Record<Mark, string>> = {
  new: "#2b7bd6",
  conflict: "#dc4a32",
  right: "#25944f",
  wrong: "#dc4a32",
  removed: "#888888",
};
