import {
  get_font_info,
  initSync,
  TypstCompilerBuilder,
} from "@myriaddreamin/typst-ts-web-compiler";
import { TypesetError, type Typesetter } from "../../../../kernel/platform/platform";

/** Lengths of runs of code points, which a font in turn lacks and has. */
type Coverage = readonly number[];

const FULL_DIAGNOSTICS = 3;
const MAIN = "/main.typ";

function covers(coverage: Coverage, point: number): boolean {
  let end = 0;
  const run = coverage.findIndex((length) => point < (end += length));
  return run % 2 === 1;
}

/** Typst as WebAssembly. It has no fonts but those that it is given, and cannot write SVG. */
export async function loadTypesetter(
  wasm: Uint8Array,
  fonts: readonly Uint8Array[],
): Promise<Typesetter> {
  initSync({ module: wasm as BufferSource });
  const builder = new TypstCompilerBuilder();
  builder.set_dummy_access_model();
  for (const font of fonts) await builder.add_raw_font(font);
  const compiler = await builder.build();
  const coverages = fonts.flatMap((font) =>
    (get_font_info(font) as { info: { coverage: Coverage }[] }).info.map(
      ({ coverage }) => coverage,
    ),
  );
  return {
    pdf(source, files) {
      compiler.reset_shadow();
      compiler.add_source(MAIN, source);
      for (const [name, bytes] of files) compiler.map_shadow(`/${name}`, bytes);
      const { result, diagnostics } = compiler.compile(
        MAIN,
        undefined,
        "pdf",
        FULL_DIAGNOSTICS,
      ) as {
        result?: Uint8Array;
        diagnostics?: { message: string }[];
      };
      if (result) return result;
      throw new TypesetError(
        diagnostics?.[0].message.replace(/, hints:[^]*/, "") ?? "Typst gave no reason",
      );
    },
    svg() {
      throw new TypesetError("Typst cannot write SVG in the browser");
    },
    hasLetter: (letter) => coverages.some((coverage) => covers(coverage, letter.codePointAt(0)!)),
  };
}
