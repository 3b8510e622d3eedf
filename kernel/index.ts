// The library under Node. `npm run build` replaces this file by one that reads from the bundle.
import "./node/platform";

export * from "./library";
