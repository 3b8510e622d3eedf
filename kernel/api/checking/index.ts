export { check } from "./check";
export type { Check, CheckOptions, Form, HintOptions } from "./check";
