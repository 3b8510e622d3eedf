import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exportNotebook } from "../../kernel/export/export-notebook";
import { describeWith } from "../support/tools";
import { code, folder, htmlOf, markdown, pdfOf, PIXEL, poppler, save, stream } from "./notebooks";

const tagged = (tag: string) => code("input", [stream("output")], { tags: [tag] });

describeWith("pdftotext", "pdfimages")("what is published", () => {
  test.each([
    ["other", "inputoutput1"],
    ["remove-input", "output1"],
    ["remove_input", "output1"],
    ["hide-input", "output1"],
    ["remove-output", "input1"],
    ["remove-stdout", "input1"],
    ["remove-cell", "1"],
  ])("a cell tagged %s", async (tag, expected) => {
    expect((await pdfOf([tagged(tag)])).dense).toBe(expected);
  });

  test("HTML folds what is hidden, and drops what is removed", async () => {
    expect((await htmlOf([tagged("hide-input")])).html).toMatch(/<details.*>input<.*<\/details>/);
    expect((await htmlOf([tagged("remove-input")])).html).not.toContain(">input<");
  });

  test("all code can be hidden, and a flag overrules the metadata", async () => {
    const hidden = { nerode: { code: false } };
    expect((await pdfOf([tagged("")], { code: false })).dense).toBe("output1");
    expect((await pdfOf([tagged("")], {}, hidden)).dense).toBe("output1");
    expect((await pdfOf([tagged("")], { code: true }, hidden)).dense).toBe("inputoutput1");
  });

  test("a macro from a removed cell still holds", async () => {
    const macros = markdown("$\\newcommand{\\e}{7}$", { metadata: { tags: ["remove-cell"] } });
    expect((await pdfOf([macros, markdown("$\\e$")])).dense).toBe("71");
  });

  test.each([pdfOf, htmlOf])(
    "without solutions, the file is as if they had never been",
    async (make) => {
      const [before, after] = [markdown("## Task"), code("x", [stream("y")], { caption: "Last" })];
      const solutions = [
        markdown(`## Answer $x$ ![](data:image/png;base64,${PIXEL})`, {
          metadata: { tags: ["Solution"] },
        }),
        code("secret", [stream("secret")], { tags: ["solution"], caption: "Secret" }),
      ];
      const options = { solutions: false, contents: true };
      const never = { ...(await make([before, after], options)), warnings: [] };
      expect(await make([before, ...solutions, after], options)).toEqual(never);
      expect(await make([before, ...solutions, after], { contents: true })).not.toEqual(never);
    },
  );

  describe("images", () => {
    const png = Buffer.from(PIXEL, "base64");
    const count = (pdf: Buffer) => poppler("pdfimages", pdf, "-list").trim().split("\n").length - 2;
    const inner = async (source: string, resources: string[] = []) => {
      const path = save([markdown(source)], {}, join("course", "notes.ipynb"));
      const { bytes, warnings } = await exportNotebook(path, {
        to: "pdf",
        execute: false,
        resources,
      });
      return [count(bytes), ...warnings];
    };
    beforeAll(() => {
      mkdirSync(join(folder, "course"));
      writeFileSync(join(folder, "course", "my picture.png"), png);
      writeFileSync(join(folder, "course", "marks.png"), "not a picture");
      writeFileSync(join(folder, "private.png"), png);
      symlinkSync(folder, join(folder, "course", "link"), "junction");
    });

    test("come from files beside the notebook and from attachments", async () => {
      expect(await inner("![](my%20picture.png) <img src='my picture.png' width=20>")).toEqual([2]);
      const attachments = { "a b.png": { "image/png": PIXEL } };
      const { bytes } = await pdfOf([markdown("![](attachment:a%20b.png)", { attachments })]);
      expect(count(bytes)).toBe(1);
    });

    test.each([
      ["../private.png", /outside the notebook's folder/],
      ["link/private.png", /outside the notebook's folder/],
      [join(folder, "private.png"), /outside the notebook's folder/],
      ["marks.png", /not in PNG/],
      ["none.png", /no such file/],
      ["attachment:none.png", /no such image attached/],
      ["https://example.invalid/a.png", /does not use the network/],
    ])("%s is not read", async (address, cause) => {
      expect(await inner(`<img src="${address}">`)).toEqual([0, expect.stringMatching(cause)]);
    });

    test("an SVG cannot pull in a file", async () => {
      for (const address of [join(folder, "private.png"), "../private.png", "my picture.png"]) {
        const svg = `<svg width="9" height="9"><image width="9" height="9" href="${address}"/></svg>`;
        expect((await inner(svg))[0]).toBe(0);
      }
    });

    test("another folder can be allowed", async () => {
      expect(await inner("![](../private.png)", [folder])).toEqual([1]);
    });
  });
});
