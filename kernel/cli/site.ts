import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { KERNEL } from "../jupyter/identity";
import { EXTENSION_FOLDER, SITE_EXTENSION_FOLDER } from "../node/package-files";
import { replaceFolder, writeFile } from "../node/write-file";
import { fileTrouble } from "../notebook/read";
import { workerAssets } from "../site/assets";
import { contentOf, pagesOf, versionsOf } from "../site/content";
import { isInside, SITE_MARK, type SiteFiles } from "../site/course-folder";
import { NerodeError } from "../theory/core/errors";
import { counted } from "../view/text";
import { PrivateEnvironment } from "./python";
import { isExtensionBuilt, NOT_BUILT } from "./registration";

export interface SiteOptions {
  readonly output: string;
  readonly solutions: boolean;
  readonly title?: string;
}

/** JupyterLite's application is only on PyPI. */
const LITE = ["jupyterlite-core[contents]>=0.8.7,<0.9"];

function writeAll(folder: string, files: Iterable<readonly [string, string | Uint8Array]>): void {
  for (const [name, contents] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFile(join(folder, name), contents);
  }
}

function requirePlaces(folder: string, output: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new NerodeError(`There is no folder ${folder}. Name the one that holds the notebooks.`);
  }
  if (!existsSync(output)) return;
  const isReplaceable =
    statSync(output).isDirectory() &&
    (existsSync(join(output, SITE_MARK)) || readdirSync(output).length === 0);
  if (!isReplaceable || isInside(realpathSync(folder), realpathSync(output))) {
    throw new NerodeError(
      `${output} would be replaced, and is not just an earlier site. Choose a new folder with -o.`,
    );
  }
}

/** Has JupyterLite write its application into `app`, with the files in `work`/files. */
function buildApplication(work: string, app: string, title: string, assets: string): void {
  const environment = new PrivateEnvironment("site", LITE);
  if (!environment.isReady) environment.create();
  const page = {
    appName: title,
    defaultKernelName: KERNEL.name,
    nerodeAssets: assets,
    exposeAppInBrowser: true,
    // Files reach the kernel without it, and so also where a browser has none.
    disabledExtensions: ["@jupyterlite/application-extension:service-worker-manager"],
  };
  const build = {
    apps: ["lab"],
    no_sourcemaps: true,
    no_unused_shared_packages: true,
    ignore_sys_prefix: true,
    ignore_contents: [],
    federated_extensions: [EXTENSION_FOLDER, SITE_EXTENSION_FOLDER],
    output_dir: app,
  };
  writeAll(work, [
    [
      "jupyter-lite.json",
      JSON.stringify({ "jupyter-lite-schema-version": 0, "jupyter-config-data": page }),
    ],
    ["jupyter_lite_config.json", JSON.stringify({ LiteBuildConfig: build })],
  ]);
  const { status, stdout, stderr } = spawnSync(
    environment.python,
    ["-I", "-m", "jupyterlite_core", "build"],
    {
      cwd: work,
      encoding: "utf8",
      maxBuffer: Infinity,
    },
  );
  if (status !== 0)
    throw new NerodeError(`JupyterLite could not be built.\n${`${stdout}${stderr}`.slice(-2000)}`);
}

/** A name that changes with the files, so that no browser keeps old ones. */
function hashedName(files: SiteFiles): string {
  const hash = createHash("sha256");
  for (const bytes of files.values()) hash.update(bytes);
  return `nerode-${hash.digest("hex").slice(0, 10)}`;
}

/** The site is made beside its place and then moved there, so an earlier one stays if anything fails. */
export async function site(
  folder: string,
  { output, solutions, title = basename(resolve(folder)) }: SiteOptions,
): Promise<void> {
  if (!isExtensionBuilt()) throw new NerodeError(NOT_BUILT);
  requirePlaces(folder, output);
  const warn = (message: string): void => console.error(`warning: ${message}`);
  const content = contentOf(folder, solutions, warn);
  const target = existsSync(output) ? realpathSync(output) : resolve(output);
  let work: string | undefined;
  try {
    mkdirSync(dirname(target), { recursive: true });
    work = mkdtempSync(join(dirname(target), ".nerode-"));
    const [fresh, files] = [join(work, "site"), join(work, "lite", "files")];
    const assets = workerAssets();
    const assetFolder = hashedName(assets);
    writeAll(files, content.files);
    buildApplication(dirname(files), join(fresh, "app"), title, assetFolder);
    writeAll(join(fresh, "app", assetFolder), assets);
    // JupyterLite's icon has 300 kB.
    writeFile(join(fresh, "app", "lab", "favicon.ico"), assets.get("logo-32x32.png")!);
    writeAll(fresh, [
      ...(await pagesOf(content, files, title, warn)),
      ["app/versions.json", JSON.stringify(versionsOf(content))],
      // GitHub Pages would otherwise drop the files whose names start with an underscore.
      [".nojekyll", ""],
      [SITE_MARK, "This folder is replaced whole by the next `nerode site`.\n"],
    ]);
    replaceFolder(target, fresh, join(work, "old"));
  } catch (error) {
    if (error instanceof NerodeError || !(error as NodeJS.ErrnoException).code) throw error;
    throw new NerodeError(`Cannot write ${output}. ${fileTrouble(error)}`);
  } finally {
    if (work) rmSync(work, { recursive: true, force: true });
  }
  console.log(
    `Wrote ${output}, with ${counted(content.notebooks.size, "notebook")}. To try it, run: python3 -m http.server -d ${output}`,
  );
}
