import fc from "fast-check";
import type { CellEvent } from "../../kernel/cells/protocol";
import { CellOutput } from "../../kernel/jupyter/cell-output";

const event = fc.oneof(
  fc.record({
    kind: fc.constant("stream"),
    name: fc.constantFrom("stdout", "stderr"),
    text: fc.constantFrom("a", "b"),
  }),
  fc.constantFrom("c", "d").map((text) => ({ kind: "display", data: { "text/plain": text } })),
  fc.constant({ kind: "progress", text: "…" }),
) as fc.Arbitrary<CellEvent>;

function messagesOf(events: CellEvent[], canClear: boolean) {
  const messages: [string, any][] = [];
  const output = new CellOutput((type, content) => messages.push([type, content]), 1, canClear);
  events.forEach((each) => output.receive(each));
  output.end(undefined);
  return messages;
}

const textOf = (content: any): string => content.text ?? content.data["text/plain"];
const realText = (events: CellEvent[]) =>
  events
    .filter(({ kind }) => kind !== "progress")
    .map(textOf)
    .join("");

test("what a front end saves holds every output once, in order, and no progress", () => {
  fc.assert(
    fc.property(fc.array(event), fc.boolean(), (events, canClear) => {
      let saved = "";
      for (const [type, content] of messagesOf(events, canClear)) {
        if (type === "clear_output") saved = "";
        else if (type !== "update_display_data") saved += textOf(content);
      }
      expect(saved).toBe(realText(events));
    }),
  );
});

test("a client that may ignore clear_output is sent nothing twice", () => {
  fc.assert(
    fc.property(fc.array(event), (events) => {
      const sent = messagesOf(events, false).filter(([type]) => type !== "clear_output");
      expect(
        sent
          .map(([, content]) => textOf(content))
          .join("")
          .replaceAll("…", ""),
      ).toBe(realText(events));
    }),
  );
});

test("progress is one line that is updated", () => {
  const progress = { kind: "progress", text: "…" } as const;
  expect(messagesOf([progress, progress], false).map(([type]) => type)).toEqual([
    "display_data",
    "update_display_data",
    "clear_output",
  ]);
});
