import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const root = join(__dirname, "..", "..");
const foldersIn = (path: string) =>
  readdirSync(join(root, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

test.each(["theory", "notation", "view", "api"])(
  "each folder of %s has the name of a topic that the architecture page lists",
  (layer) => {
    const page = readFileSync(join(root, "docs", "architecture.md"), "utf8");
    const topics = /^## Topics$([^]*?)^## /m.exec(page)![1].match(/(?<=`)\w+(?=`)/g)!;
    expect(foldersIn(`kernel/${layer}`).filter((name) => !topics.includes(name))).toEqual([]);
  },
);
