export type { RegexOptions } from "../../notation/regex/read-regex";
export { regex, type Regex, type RegexMethod } from "./regex";
