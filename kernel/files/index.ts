export { type FileKinds, load, type Loaded } from "./load";
export type { LoadOptions } from "./load-options";
export { save } from "./save";
