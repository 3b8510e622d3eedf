import { join } from "node:path";
import type { NodeCompiler, NodeTypstDocument } from "@myriaddreamin/typst-ts-node-compiler";
import { NerodeError } from "../theory/core/errors";

/** Typst did not accept a document. */
export class TypesetError extends NerodeError {}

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
        "Install Nerode again, without npm's --omit=optional.",
    );
  }
  return (running = typst.NodeCompiler.create({ workspace: NO_FOLDER }));
}

/** `files` are all that the source can read, by name. */
export type Files = ReadonlyMap<string, Buffer>;

function typeset<Output>(
  source: string,
  files: Files,
  write: (compiler: NodeCompiler, document: NodeTypstDocument) => Output,
): Output {
  const compiler = startTypst();
  for (const [name, bytes] of files) compiler.mapShadow(join(NO_FOLDER, name), bytes);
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

export function typesetPdf(source: string, files: Files): Buffer {
  return typeset(source, files, (compiler, document) => compiler.pdf(document));
}

/** Letters become outlines, so the image looks the same without our fonts. */
export function typesetSvg(source: string): string {
  return typeset(source, new Map(), (compiler, document) => compiler.plainSvg(document));
}
