// The program that a session starts. `npm run build` replaces it by a call into the bundle.
import "./node/runner";
