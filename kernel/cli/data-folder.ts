import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

/** As `envset` in jupyter_core, for which even an empty value is a yes. */
const isOn = (value: string | undefined): boolean =>
  value !== undefined && !/^(no?|false|off|0|0\.0)$/i.test(value);

/** What `jupyter --data-dir` would print, for when there is no Jupyter to ask. */
export function userDataFolder(
  env: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
  home: string = homedir(),
): string {
  const { JUPYTER_DATA_DIR, JUPYTER_CONFIG_DIR, APPDATA, LOCALAPPDATA, XDG_DATA_HOME = "" } = env;
  if (JUPYTER_DATA_DIR) return resolve(JUPYTER_DATA_DIR);
  const share = join(home, ".local", "share");
  if (isOn(env.JUPYTER_PLATFORM_DIRS)) {
    if (platform === "win32")
      return join(LOCALAPPDATA || join(home, "AppData", "Local"), "Jupyter");
    const chosen = isAbsolute(XDG_DATA_HOME) ? XDG_DATA_HOME : undefined;
    return platform === "darwin"
      ? join(chosen ?? join(home, "Library", "Application Support"), "Jupyter")
      : join(chosen ?? share, "jupyter");
  }
  if (platform === "darwin") return join(home, "Library", "Jupyter");
  if (platform !== "win32") return resolve(XDG_DATA_HOME || share, "jupyter");
  return APPDATA
    ? join(APPDATA, "jupyter")
    : join(JUPYTER_CONFIG_DIR || join(home, ".jupyter"), "data");
}
