// `npm run vscode -- [-o FOLDER]`: packs the extension for VS Code as a .vsix file.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build, root } from "./project.mjs";

const { values } = parseArgs({ options: { output: { type: "string", short: "o", default: "." } } });
build();
const esbuild = await import("esbuild");
const { zipSync } = await import("fflate");

const read = (...path) => readFileSync(join(root, ...path));
const { version } = JSON.parse(read("package.json"));
const manifest = { ...JSON.parse(read("extension", "vscode", "package.json")), version };

const stylesAsText = {
  name: "styles-as-text",
  setup(bundler) {
    bundler.onResolve({ filter: /\?text$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -5)),
    }));
  },
};

async function bundled(name, options) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: join(root, "extension"),
    entryPoints: [`src/vscode/${name}.ts`],
    bundle: true,
    minify: true,
    write: false,
    ...options,
  });
  return outputFiles[0].contents;
}

// The notices of the libraries in the live views, as the script of exported pages opens with them.
const [notices] = /^(?:\/\*![^]*?\*\/\n)+/.exec(read("extension", "build", "standalone.js"));
const files = {
  "extension/package.json": JSON.stringify(manifest),
  "extension/LICENSE.txt": read("LICENSE"),
  "extension/extension.js": await bundled("extension", { platform: "node", external: ["vscode"] }),
  "extension/renderer.js": await bundled("renderer", {
    format: "esm",
    banner: { js: notices },
    loader: { ".css": "text" },
    plugins: [stylesAsText],
    alias: { "nerode-worker-script": "./lib/worker-script.js" },
  }),
  "extension/node_modules/nerode-cells/index.js": await bundled("cells-plugin", {
    platform: "node",
    footer: { js: "module.exports = module.exports.plugin;" },
  }),
  "[Content_Types].xml": `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>`,
  "extension.vsixmanifest": `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${manifest.description}</Description>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>`,
};

const folder = resolve(process.env.INIT_CWD ?? ".", values.output);
const path = join(folder, `nerode-${version}.vsix`);
mkdirSync(folder, { recursive: true });
writeFileSync(
  path,
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, contents]) => [name, Buffer.from(contents)]),
    ),
  ),
);
console.log(`Wrote ${path}`);
