import { exportNotebook } from "../../../../kernel/export/export-notebook";
import { setPlatform, type Typesetter } from "../../../../kernel/platform/platform";
import { messageOf } from "../../live/dom";
import type { FromExporter, ToExporter } from "../protocol";
import { Drive, fetchNow, pathsFrom } from "./drive";
import { loadTypesetter } from "./typesetter";

// The worker that exports one notebook. It is loaded only when someone asks for an export.

const send = (message: FromExporter): void => postMessage(message);
const beside = (name: string): URL => new URL(name, location.href);

/** These are packed by the site, as a host seldom compresses them and some refuse a file so large. */
async function unpacked(name: string): Promise<Uint8Array> {
  const response = await fetch(beside(name));
  if (!response.ok)
    throw new Error(`The site answered with status ${response.status} for ${name}.`);
  const stream = response.body!.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function typesetter(): Promise<Typesetter> {
  send({ progress: "loading the typesetter" });
  const fonts = (await (await fetch(beside("fonts.json"))).json()) as string[];
  const [wasm, ...faces] = await Promise.all(["typst.packed", ...fonts].map(unpacked));
  return loadTypesetter(wasm, faces);
}

addEventListener(
  "message",
  async ({ data: { folder, entries, file, ...options } }: MessageEvent<ToExporter>) => {
    try {
      const paths = pathsFrom(folder);
      const drive = new Drive(paths, () => undefined);
      drive.update(entries!);
      const typst = options.to === "pdf" ? await typesetter() : undefined;
      setPlatform({
        paths: () => paths,
        files: () => drive,
        asset: () => (name) => fetchNow(beside(name)),
        ...(typst && { typesetter: () => typst }),
      });
      send(
        await exportNotebook(file, {
          ...options,
          execute: false,
          onProgress: (progress) => send({ progress }),
        }),
      );
    } catch (error) {
      send({ error: messageOf(error) });
    }
  },
);
