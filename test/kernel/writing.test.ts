import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { load, regex, save } from "../../kernel";
import { writeFile } from "../../kernel/node/write-file";
import { NERODE, privateJupyter, writeFiles } from "../support/lab";
import { notebookText } from "../support/notebooks";
import { scratchFolder } from "../support/session";

const root = join(__dirname, "..", "..");
const scratch = scratchFolder();
const isRoot = process.getuid?.() === 0;
const onUnix = process.platform === "win32" ? describe.skip : describe;

let folder: string;
beforeEach(() => void (folder = fs.mkdtempSync(join(scratch, "case "))));

const inFolder = (name: string) => join(folder, name);
const contents = () =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(inFolder(name), "utf8")]),
  );

const saving = (path: string, length: number) =>
  `const { grammar, save } = require(${JSON.stringify(root)}); save(grammar("S -> " + "word ".repeat(${length})), "${path}");`;

onUnix("a write that is cut short", () => {
  /** Past 16 blocks of 512 bytes, the system writes what fits, and refuses the next write. */
  function withSmallFiles(args: string[], env: NodeJS.ProcessEnv = process.env) {
    const command = ["-c", 'ulimit -f 16; exec "$@"', "sh", process.execPath, ...args];
    const { status, stderr } = spawnSync("/bin/sh", command, {
      cwd: folder,
      env,
      encoding: "utf8",
    });
    return { status, stderr };
  }

  test.each([
    ["run", [NERODE, "run", "a.ipynb"], "Cannot write a.ipynb. It is larger"],
    ["export", [NERODE, "export", "a.ipynb", "--to", "html"], "Cannot write a.html. It is larger"],
    [
      "export to a new file",
      [NERODE, "export", "a.ipynb", "-o", "new.pdf"],
      "Cannot write new.pdf",
    ],
    ["save", ["-e", saving("a.txt", 2000)], "a.txt cannot be written: file too large"],
  ])("fails %s, and leaves the folder as it was", (_, args, cause) => {
    const files = {
      "a.ipynb": notebookText('console.log("word ".repeat(3000))'),
      "a.html": "earlier",
      "a.txt": "earlier",
    };
    writeFiles(folder, files);
    expect(withSmallFiles(args)).toEqual({ status: 1, stderr: expect.stringContaining(cause) });
    expect(contents()).toEqual(files);
  });

  test("fails install, and leaves only whole files", () => {
    expect(withSmallFiles([NERODE, "install"], privateJupyter(folder))).toEqual({
      status: 1,
      stderr: expect.stringContaining("file too large"),
    });
    const installed = inFolder("data/labextensions/nerode-jupyterlab");
    for (const name of fs.readdirSync(installed, { recursive: true }) as string[]) {
      const stats = fs.statSync(join(installed, name));
      if (!stats.isFile()) continue;
      expect(stats.size).toBe(fs.statSync(join(root, "extension/labextension", name)).size);
    }
  });

  test("leaves no piece of the compiler's cache", () => {
    writeFiles(folder, { "a.ipynb": notebookText("1", "2") });
    const env = { ...process.env, NERODE_CACHE: inFolder("cache") };
    expect(withSmallFiles([NERODE, "run", "a.ipynb"], env).status).toBe(0);
    expect(fs.readdirSync(inFolder("cache"))).toEqual([]);
  });
});

onUnix("a read-only file is refused", () => {
  /**
   * Root may write any file. So the child becomes another user when it first looks at the target,
   * by which time it has loaded its code, which that user may have no way to read.
   */
  const AS_A_USER = `
    const fs = require("node:fs"), { statSync } = fs;
    fs.statSync = (path, ...rest) => {
      const isWriting = /writeFile/.test(new Error().stack);
      if (isWriting && /a\\.\\w+$/.test(path) && process.getuid() === 0) process.setuid(65534);
      return statSync(path, ...rest);
    };`;

  function asUser(args: string[]) {
    fs.writeFileSync(join(scratch, "as-a-user.js"), isRoot ? AS_A_USER : "");
    const all = ["--require", join(scratch, "as-a-user.js"), ...args];
    const { status, stderr } = spawnSync(process.execPath, all, { cwd: folder, encoding: "utf8" });
    return { status, stderr };
  }

  test.each([
    ["run", "a.ipynb", [NERODE, "run", "a.ipynb"]],
    ["export", "a.html", [NERODE, "export", "a.ipynb", "--no-execute", "--to", "html"]],
    ["save", "a.txt", ["-e", saving("a.txt", 1)]],
  ])("by %s", (_, name, args) => {
    const files = { "a.ipynb": notebookText("1"), "a.html": "earlier", "a.txt": "earlier" };
    writeFiles(folder, files);
    fs.chmodSync(scratch, 0o755);
    fs.chmodSync(folder, 0o777);
    fs.chmodSync(inFolder(name), 0o444);
    expect(asUser(args)).toEqual({ status: 1, stderr: expect.stringContaining("permission") });
    expect(contents()).toEqual(files);
    fs.chmodSync(inFolder(name), 0o666);
    expect(asUser(args).status).toBe(0);
    expect(contents()).not.toEqual(files);
  });
});

onUnix("writeFile", () => {
  test("keeps the permissions and the owner", () => {
    writeFiles(folder, { a: "old" });
    fs.chmodSync(inFolder("a"), 0o662);
    if (isRoot) fs.chownSync(inFolder("a"), 1234, 2345);
    const { mode, uid, gid } = fs.statSync(inFolder("a"));
    writeFile(inFolder("a"), "new");
    expect(fs.statSync(inFolder("a"))).toMatchObject({ mode, uid, gid, size: 3 });
  });

  test("writes through links, also to a file that is yet to be", () => {
    fs.symlinkSync("b", inFolder("a"));
    fs.symlinkSync("c", inFolder("b"));
    for (const text of ["first", "second"]) {
      writeFile(inFolder("a"), text);
      expect(contents()).toEqual({ a: text, b: text, c: text });
      expect(fs.readlinkSync(inFolder("a"))).toBe("b");
    }
  });

  test("refuses a ring of links and a folder", () => {
    fs.symlinkSync("ring", inFolder("ring"));
    expect(() => writeFile(inFolder("ring"), "")).toThrow("ELOOP");
    expect(() => writeFile(folder, "")).toThrow("EISDIR");
    expect(fs.readdirSync(folder)).toEqual(["ring"]);
  });

  test("writes into a pipe, and does not replace it", () => {
    execFileSync("mkfifo", [inFolder("pipe")]);
    const reader = fs.openSync(inFolder("pipe"), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    writeFile(inFolder("pipe"), "through");
    expect(fs.readFileSync(reader, "utf8")).toBe("through");
    fs.closeSync(reader);
  });

  test("takes a name of the greatest length", () => {
    writeFile(inFolder("n".repeat(255)), "text");
    expect(contents()).toEqual({ ["n".repeat(255)]: "text" });
  });
});

test("a lone surrogate is written as U+FFFD, unless a notation can spell it", () => {
  writeFile(inFolder("a"), "\ud83d");
  expect([...fs.readFileSync(inFolder("a"))]).toEqual([0xef, 0xbf, 0xbd]);
  save(regex("\ud83d").toAutomaton(), inFolder("a.txt"));
  expect(load(inFolder("a.txt")).accepts("\ud83d")).toBe(true);
});
