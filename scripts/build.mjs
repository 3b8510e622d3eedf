import { build } from "./project.mjs";

// npm runs this as `prepare`, also inside the install that a build has started itself.
if (!process.env.NERODE_INSTALLING) build();
