import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { NERODE, writeFiles } from "../support/lab";
import { scratchFolder } from "../support/session";

const folder = scratchFolder();
const PORTS = { shell_port: 0, control_port: 0, stdin_port: 0, hb_port: 0, iopub_port: 0 };
const fileWith = (fields: object) =>
  JSON.stringify({ transport: "tcp", ip: "127.0.0.1", key: "k", ...PORTS, ...fields });

function expectRefusal(text: string, message: string): void {
  writeFiles(folder, { "c.json": text });
  const { status, stderr } = spawnSync(process.execPath, [NERODE, "kernel", "c.json"], {
    cwd: folder,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect([status, ...stderr.trim().split("\n")]).toEqual([1, expect.stringContaining(message)]);
}

test.each([
  ['such as "hmac-sha256", not "hmac-none"', fileWith({ signature_scheme: "hmac-none" })],
  ['"signature_scheme" must be', fileWith({ signature_scheme: 256 })],
  ['"key" must be a string', fileWith({ key: undefined })],
  ['"hb_port" must be a port number, not 70000', fileWith({ hb_port: 70000 })],
  ['"ip" must be', fileWith({ ip: null })],
  ['"transport" must be', "null"],
  ["Cannot read the connection file c.json", "{"],
])("the kernel exits and says: %s", (message, text) => expectRefusal(text, message));

test("the kernel exits if a port is taken", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  try {
    expectRefusal(fileWith({ hb_port: port }), `cannot listen at tcp://127.0.0.1:${port}`);
  } finally {
    server.close();
  }
});
