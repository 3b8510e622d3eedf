import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { type Browser, chromium, type Page } from "playwright-core";
import { tool } from "./tools";

export const NERODE = join(__dirname, "..", "..", "dist", "cli", "main.js");

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: tool("chromium"), args: ["--disable-quic"] });
}

export function writeFiles(folder: string, files: Record<string, string | Buffer>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** An environment in which Jupyter keeps all its state under `home`, and asks no questions. */
export function privateJupyter(home: string): NodeJS.ProcessEnv {
  writeFiles(home, {
    "config/lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings":
      JSON.stringify({ fetchNews: "false", checkForUpdates: false }),
  });
  return {
    ...process.env,
    JUPYTER_DATA_DIR: join(home, "data"),
    JUPYTER_CONFIG_DIR: join(home, "config"),
    JUPYTER_RUNTIME_DIR: join(home, "runtime"),
    JUPYTER_PATH: join(home, "data"),
  };
}

/** The same, with the kernel and the extension installed. */
export function jupyterWithNerode(home: string): NodeJS.ProcessEnv {
  const env = privateJupyter(home);
  execFileSync(process.execPath, [NERODE, "install", "--user"], { env, stdio: "pipe" });
  return env;
}

/** The address of a starting server, once it listens there. Jupyter prints it a moment earlier. */
export async function addressOf(server: ChildProcess): Promise<URL> {
  const address = await printedAddress(server);
  for (let tries = 1; ; tries++) {
    try {
      await (await fetch(`${address.origin}/api`)).text();
      return address;
    } catch (error) {
      if (tries === 300) throw error;
      await pause(100);
    }
  }
}

function printedAddress(server: ChildProcess): Promise<URL> {
  let log = "";
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(`Jupyter ended:\n${log}`)));
    server.stderr!.on("data", (chunk) => {
      log += chunk;
      const address = /http:\/\/127\.0\.0\.1:[1-9]\d*\/\S*token=\w+(?=\s)/.exec(log);
      if (address) resolve(new URL(address[0]));
    });
  });
}

export async function stopServer(server: ChildProcess): Promise<void> {
  if (server.exitCode !== null || server.signalCode !== null) return;
  server.kill();
  // Jupyter now and then misses the first signal.
  const impatience = setTimeout(() => server.kill("SIGKILL"), 20_000);
  await once(server, "exit");
  clearTimeout(impatience);
}

export interface Lab {
  /** The folder that is served. */
  readonly folder: string;
  readonly browser: Browser;
  /** Opens a notebook, with its kernel ready, or else the start page. Each page is a fresh user. */
  open(notebook?: string): Promise<Page>;
  stop(): Promise<void>;
}

/** Waits until the notebook in front is shown and its kernel is idle. */
export async function kernelIsReady(page: Page): Promise<void> {
  await page.waitForFunction(() => {
    const panel = (globalThis as any).jupyterapp?.shell.currentWidget;
    return panel?.isRevealed && panel.sessionContext?.session?.kernel?.status === "idle";
  });
}

/** JupyterLab or Notebook 7 on loopback, with Chromium. Pages have the application as `jupyterapp`. */
export async function startLab({
  app = "lab",
  files = {},
}: { app?: "lab" | "notebook"; files?: Record<string, string | Buffer> } = {}): Promise<Lab> {
  const home = mkdtempSync(join(tmpdir(), "nerode lab "));
  const folder = join(home, "notebooks");
  mkdirSync(folder);
  writeFiles(folder, files);
  const options = [
    "--no-browser",
    "--ip=127.0.0.1",
    "--port=0",
    "--expose-app-in-browser",
    ...(process.getuid?.() === 0 ? ["--allow-root"] : []),
  ];
  const server = spawn(tool(`jupyter-${app}`), options, {
    cwd: folder,
    env: jupyterWithNerode(home),
    stdio: ["ignore", "ignore", "pipe"],
  });
  let browser: Browser | undefined;
  const stop = async () => {
    await browser?.close();
    await stopServer(server);
    rmSync(home, { recursive: true, force: true });
  };
  let address: URL;
  try {
    address = await addressOf(server);
    browser = await launchChromium();
  } catch (error) {
    await stop();
    throw error;
  }
  let pages = 0;
  async function open(notebook?: string): Promise<Page> {
    const page = await browser!.newPage({ viewport: { width: 1280, height: 900 } });
    page.setDefaultTimeout(60_000);
    const start = app === "lab" ? `lab/workspaces/page-${++pages}` : "tree";
    const prefix = app === "lab" ? `${start}/tree` : "notebooks";
    const path = notebook === undefined ? start : `${prefix}/${encodeURI(notebook)}`;
    await page.goto(`${address.origin}/${path}${address.search}`);
    await page.waitForFunction(() => (globalThis as any).jupyterapp?.restored.then(() => true));
    if (notebook?.endsWith(".ipynb")) await kernelIsReady(page);
    await page.waitForSelector("#jupyterlab-splash", { state: "detached" });
    return page;
  }
  return { folder, browser, open, stop };
}
