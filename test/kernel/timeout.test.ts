import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { executeNotebook } from "../../kernel/notebook/execute";
import { writeFiles } from "../support/lab";
import { notebookText } from "../support/notebooks";
import { scratchFolder } from "../support/session";

const folder = scratchFolder();
beforeAll(() => void jest.useFakeTimers({ doNotFake: ["nextTick"] }));
afterAll(() => void jest.useRealTimers());

/** Runs a cell that waits for an endless program, and then one more. Ends when the program has. */
async function runPastTimeout(tags: string[], prelude = "") {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  writeFiles(folder, {
    [`${port}.js`]: `${prelude}; require("net").connect(${port}, "127.0.0.1")`,
  });
  const source = `const kept = 7; require("child_process").execSync(JSON.stringify(process.execPath) + " ${port}.js")`;
  const notebook = JSON.parse(notebookText({ source, tags }, "kept"));
  const running = executeNotebook(notebook, { folder, timeout: 3 });
  const [socket] = await once(server, "connection");
  server.close();
  const ended = new Promise((resolve) => socket.resume().on("error", resolve).on("close", resolve));
  await jest.advanceTimersByTimeAsync(prelude === "" ? 3000 : 5000);
  const [executed] = await Promise.all([running, ended]);
  return {
    failure: executed.failure,
    outputs: executed.notebook.cells.map((cell) => cell.outputs),
  };
}

const TIMEOUT = [expect.objectContaining({ ename: "Timeout" })];

test("a timeout ends a blocking call and its program", async () => {
  expect(await runPastTimeout([])).toEqual({
    failure: expect.stringContaining("cell 1 failed: Timeout"),
    outputs: [TIMEOUT, []],
  });
});

test("after a cell that may fail, the next one has its variables", async () => {
  expect(await runPastTimeout(["raises-exception"])).toEqual({
    failure: undefined,
    outputs: [TIMEOUT, [expect.objectContaining({ data: { "text/plain": "7" } })]],
  });
});

test("a program that ignores the interrupt is ended with the notebook", async () => {
  expect(await runPastTimeout(["raises-exception"], 'process.on("SIGHUP", () => {})')).toEqual({
    failure: expect.stringContaining("did not heed"),
    outputs: [TIMEOUT, []],
  });
});
