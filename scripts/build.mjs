import { lstatSync, mkdirSync, readlinkSync, unlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { build, root } from "./project.mjs";

/**
 * `npm install --global git+…` prepares a temporary clone with an inner npm that inherits --global.
 * That one links the clone into the place where the outer npm is about to unpack the package, and
 * the clone is then deleted. So the link is turned back into the empty folder that it replaced.
 */
function undoGlobalLinkToClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerNpm } = process.env;
  if (!prefix || isInnerNpm || !/_cacache[\\/]tmp[\\/]git-clone/.test(root)) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "nerode");
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || resolve(dirname(place), readlinkSync(place)) !== root) return;
  unlinkSync(place);
  mkdirSync(place);
}

// npm runs this as `prepare`, also inside the install that a build has started itself.
if (!process.env.NERODE_INSTALLING) {
  build();
  undoGlobalLinkToClone();
}
