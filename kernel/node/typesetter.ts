import { join } from "node:path";
import type { NodeCompiler, NodeTypstDocument } from "@myriaddreamin/typst-ts-node-compiler";
import { TypesetError, type Typesetter } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";

/** The root of the files that Typst may read. Nothing can exist below a file. */
const NO_FOLDER = join(__filename, "typst");

let running: NodeCompiler | undefined;

/** Loads Typst and its fonts on first use. */
function startTypst(): NodeCompiler {
  if (running) return running;
  let typst: typeof import("@myriaddreamin/typst-ts-node-compiler");
  try {
    typst = require("@myriaddreamin/typst-ts-node-compiler") as typeof typst;
  } catch {
    throw new NerodeError(
      `The typesetter is not installed for ${process.platform} on ${process.arch}. ` +
        "Install Nerode again, without npm's --omit=optional." +
        (process.platform === "win32"
          ? " It also needs Microsoft's Visual C++ Redistributable."
          : ""),
    );
  }
  return (running = typst.NodeCompiler.create({ workspace: NO_FOLDER }));
}

function typeset<Output>(
  source: string,
  files: ReadonlyMap<string, Uint8Array>,
  write: (compiler: NodeCompiler, document: NodeTypstDocument) => Output,
): Output {
  const compiler = startTypst();
  for (const [name, bytes] of files) compiler.mapShadow(join(NO_FOLDER, name), Buffer.from(bytes));
  try {
    const compiled = compiler.compile({ mainFileContent: source });
    if (compiled.result) return write(compiler, compiled.result);
    const [first] = compiled.takeDiagnostics()!.shortDiagnostics as { message: string }[];
    throw new TypesetError(first.message.replace(/, hints:[^]*/, ""));
  } catch (error) {
    throw error instanceof TypesetError ? error : new TypesetError((error as Error).message);
  } finally {
    compiler.resetShadow();
    compiler.evictCache(10);
  }
}

export const typesetter: Typesetter = {
  pdf: (source, files) => typeset(source, files, (compiler, document) => compiler.pdf(document)),
  svg: (source) => typeset(source, new Map(), (compiler, document) => compiler.plainSvg(document)),
};
