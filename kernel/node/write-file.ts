import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";

export interface WriteOptions {
  /** For a file that Nerode owns: it gets these permissions, and is replaced even if read-only. */
  readonly mode?: number;
}

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Writes a file whole, or throws the system's error and leaves the old file as it was. Every file
 * that Nerode writes goes through here. The old file's permissions and owner stay, a link is
 * followed, and a read-only file is refused. Text is UTF-8, with U+FFFD for a lone surrogate.
 */
export function writeFile(
  path: string,
  contents: string | Uint8Array,
  { mode }: WriteOptions = {},
): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A pipe or a device must not be replaced. For a folder, this throws.
  if (old && !old.isFile()) return fs.writeFileSync(path, contents);
  if (old && mode === undefined) fs.accessSync(path, fs.constants.W_OK);
  const target = followLinks(path);
  // Not derived from the target's name, which may already be as long as a name can be.
  const temporary = join(dirname(target), `.nerode-${Math.random().toString(36).slice(2)}.tmp`);
  withoutSignals(() => {
    const permissions = mode ?? old?.mode;
    const file = fs.openSync(temporary, "wx", permissions);
    try {
      try {
        // Unlike writeSync, this goes on after a short write, and so meets the error behind it.
        fs.writeFileSync(file, contents);
        if (old) ifSupported(() => fs.fchownSync(file, old.uid, old.gid));
        if (permissions !== undefined) ifSupported(() => fs.fchmodSync(file, permissions));
        fs.fsyncSync(file);
      } finally {
        fs.closeSync(file);
      }
      fs.renameSync(temporary, target);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
  ifSupported(() => syncFolder(dirname(target)));
}

/** Puts the folder `fresh` at `path`. What was there moves to `old`, and back if that fails. */
export function replaceFolder(path: string, fresh: string, old: string): void {
  const exists = fs.existsSync(path);
  withoutSignals(() => {
    if (exists) fs.renameSync(path, old);
    try {
      fs.renameSync(fresh, path);
    } catch (error) {
      if (exists) fs.renameSync(old, path);
      throw error;
    }
  });
}

/** Unlike `realpath`, it also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** A Ctrl-C in mid-write would leave the temporary file behind, so it is ignored for that moment. */
function withoutSignals(act: () => void): void {
  const ignore = (): void => undefined;
  for (const signal of ENDING_SIGNALS) process.on(signal, ignore);
  try {
    act();
  } finally {
    for (const signal of ENDING_SIGNALS) process.off(signal, ignore);
  }
}

/** Makes the rename outlast a power cut. */
function syncFolder(path: string): void {
  const folder = fs.openSync(path, "r");
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}

function ifSupported(step: () => void): void {
  try {
    step();
  } catch {
    // Only root gives files away, a USB stick has no permissions, and Windows syncs no folder.
  }
}
