export { type FileKinds, load, type Loaded, type LoadOptions } from "./load";
export { save } from "./save";
