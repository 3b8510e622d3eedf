import { homedir } from "node:os";
import { join } from "node:path";

/** Where Nerode keeps what it can make again. NERODE_CACHE overrides the system's usual place. */
export function cacheFolder(): string {
  const { NERODE_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (NERODE_CACHE) return NERODE_CACHE;
  if (process.platform === "win32") {
    return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "nerode", "Cache");
  }
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "nerode");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "nerode");
}
