export { display } from "./display";
