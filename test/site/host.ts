import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { NERODE } from "../support/lab";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".ipynb": "application/json",
  ".svg": "image/svg+xml",
};

/** Gives what the command printed as warnings. */
export async function buildSite(
  folder: string,
  output: string,
  ...flags: string[]
): Promise<string> {
  const { stderr } = await promisify(execFile)(
    process.execPath,
    [NERODE, "site", folder, "-o", output, ...flags],
    { maxBuffer: 1e8 },
  );
  return stderr;
}

/** Serves a folder as GitHub Pages does: under a sub-path, with text compressed and no other header. */
export async function host(folder: string) {
  const prefix = "/some one/course/";
  const packed = new Map<string, Buffer>();
  const log: { path: string; bytes: number }[] = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url!, "http://127.0.0.1").pathname);
    const file = join(folder, path.slice(prefix.length), path.endsWith("/") ? "index.html" : "");
    const stats = path.startsWith(prefix) ? statSync(file, { throwIfNoEntry: false }) : undefined;
    if (!stats?.isFile()) return response.writeHead(404).end();
    const type = TYPES[extname(file)];
    const key = `${file} ${stats.mtimeMs}`;
    if (!packed.has(key)) packed.set(key, type ? gzipSync(readFileSync(file)) : readFileSync(file));
    log.push({ path, bytes: packed.get(key)!.length });
    response
      .writeHead(200, type ? { "content-type": type, "content-encoding": "gzip" } : {})
      .end(packed.get(key));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    url: origin + encodeURI(prefix),
    log,
    stop: () => server.close().closeAllConnections(),
  };
}
