import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { CellEvent } from "../../kernel/cells/protocol";
import { Session } from "../../kernel/node/session";

/** A folder that is removed after the tests. Its name has a space, as users' folders do. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "nerode test "));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A session for the tests of one file or `describe`. */
export function testSession() {
  let session: Session;
  afterAll(() => session?.close());
  const folder = scratchFolder();
  beforeAll(() => void (session = new Session(folder)));
  let count = 0;

  async function run(code: string, onEvent?: (event: CellEvent) => void) {
    const events: any[] = [];
    const failure = await session.execute({ code, count: ++count }, (event) => {
      events.push(event);
      onEvent?.(event);
    });
    return { failure, events, count, data: events.find(({ kind }) => kind === "result")?.data };
  }

  return {
    folder,
    run,
    session: () => session,
    /** The text of the last value of a cell that must succeed. */
    async value(code: string): Promise<string | undefined> {
      const { failure, data } = await run(code);
      expect(failure).toBeUndefined();
      return data?.["text/plain"];
    },
    /** The error of a cell, as the user reads it. */
    async error(code: string): Promise<string> {
      const { failure } = await run(code);
      return failure ? [`${failure.name}: ${failure.message}`, ...failure.details].join("\n") : "";
    },
  };
}
