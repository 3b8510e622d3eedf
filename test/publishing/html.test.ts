import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { automaton } from "../../kernel";
import { launchChromium } from "../support/lab";
import { describeWith } from "../support/tools";
import { code, data, folder, htmlOf, markdown, PIXEL, showing, stream } from "./notebooks";
import { everyBlock, HOSTILE_NAMES } from "./sample-views";

const N = automaton`
  -> S -> a S | b S | a A
     A -> b F
  () F`;

const SCRIPTED = [
  "<script>ran=1</script>",
  "<img src=x onerror='ran=1'>",
  "<svg onload='ran=1' width='9' height='9'><script>ran=1</script></svg>",
  "<iframe srcdoc='<script>parent.ran=1</script>'></iframe>",
  "<details open ontoggle='ran=1'>x</details>",
  "<a href='javascript:ran=1'>one</a> <a href=' jav&#9;ascript:ran=1'>two</a>",
  "[three](javascript:ran=1) [four](data:text/html,x)",
  "$\\href{javascript:ran=1}{x}$ $\\text{<img src=x onerror='ran=1'>}$",
  '<a title="$x$" href="$"onmouseover="ran=1$">five</a>',
  "<meta http-equiv=refresh content='0;url=x'><base href=x><link rel=stylesheet href=x>",
  "<p style='background:url(x);color:red'>red</p><style>@import 'x';</style>",
  "<noscript><p title='</noscript><img src=x onerror=ran=1>'></noscript>",
  '<div class="nerode-output"><script type="application/json" class="nerode-data">{}</script></div>',
];

describeWith("chromium")("an HTML export, opened from a file", () => {
  let browser: Browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());

  async function open(html: string, settings: object = {}) {
    const path = join(folder, "page.html");
    writeFileSync(path, html);
    const page = await browser.newPage({ offline: true, ...settings });
    const troubles: string[] = [];
    page.on("request", (request) => {
      if (!/^(data|blob):|page\.html$/.test(request.url())) troubles.push(request.url());
    });
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => troubles.push(message.text()));
    await page.goto(pathToFileURL(path).href);
    return { page, troubles };
  }

  const cells = [
    markdown(`# Notes\n\n## Sets\n\n$\\{a^n\\}$ ![dot](data:image/png;base64,${PIXEL})`),
    code("N", [data(N.toMimeBundle())]),
    code("N.toDfa().explain()", [data(N.toDfa().explain().toMimeBundle())]),
  ];

  test("runs words and steps through workings, loading nothing", async () => {
    const { page, troubles } = await open((await htmlOf(cells, { contents: true })).html);
    expect(await page.title()).toBe("Notes");
    expect(await page.locator("nav a").getAttribute("href")).toBe("#at-sets");
    expect(
      await page.evaluate("document.fonts.ready.then(() => document.images[0].naturalWidth)"),
    ).toBe(1);

    const [machine, working] = await page.locator(".nerode-output").all();
    await machine.getByRole("textbox").fill("aab");
    await machine
      .getByText(/accepted/)
      .first()
      .waitFor();
    await working.getByRole("slider").fill("1");
    const first = await working.innerText();
    await working.getByRole("slider").fill("2");
    expect(await working.innerText()).not.toBe(first);
    expect(troubles).toEqual([]);
  });

  test("shows diagrams and every step without script", async () => {
    const { page } = await open((await htmlOf(cells)).html, { javaScriptEnabled: false });
    expect(await page.locator(".nerode-output svg").first().isVisible()).toBe(true);
    expect(await page.locator(".nerode-output li").count()).toBeGreaterThanOrEqual(6);
  });

  test("runs nothing from Markdown, outputs, names or metadata, even without its policy", async () => {
    const { html } = await htmlOf(
      [
        ...SCRIPTED.map((source) => markdown(source)),
        ...SCRIPTED.map((source) =>
          code(source, [
            stream(source),
            ...["html", "markdown", "latex"].map((type) => data({ [`text/${type}`]: source })),
          ]),
        ),
        code("", [data({ "image/svg+xml": SCRIPTED[2] })]),
        showing(everyBlock(HOSTILE_NAMES.join(" ") + "<!--<script>")),
      ],
      {},
      {
        title: `</title>${SCRIPTED[1]}`,
        author: `">${SCRIPTED[0]}`,
        lang: 'en"><script>ran=1</script>',
      },
    );
    expect(html).toMatch(/default-src 'none'; script-src 'sha256-[^' ]+';/);
    const { page, troubles } = await open(html, { bypassCSP: true });
    const found = await page.evaluate(`({
      ran: typeof ran,
      active: document.querySelectorAll("body :is(iframe, meta, base, link, script:not(.nerode-data))").length,
      handlers: [...document.querySelectorAll("*")].flatMap((e) => e.getAttributeNames()).filter((n) => /^on/.test(n)),
      schemes: [...new Set([...document.links].map((link) => link.protocol))],
      outputs: document.querySelectorAll(".nerode-output").length,
    })`);
    expect(found).toEqual({
      ran: "undefined",
      active: 1,
      handlers: [],
      schemes: ["file:"],
      outputs: 1,
    });
    expect(await page.locator(".nerode-output").innerText()).toContain(HOSTILE_NAMES.at(-1));
    expect(troubles).toEqual([]);
  });
});
