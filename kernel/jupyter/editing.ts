import type { Assistant } from "../cells/protocol";

type Content = { readonly code?: unknown; readonly cursor_pos?: unknown };

/** The replies that help while a cell is typed. Jupyter counts its cursor in code points. */

function codeAndOffset({ code, cursor_pos: cursor }: Content): [string, number] {
  const text = typeof code === "string" ? code : "";
  return [
    text,
    [...text].slice(0, typeof cursor === "number" ? cursor : undefined).join("").length,
  ];
}

export async function completeReply(session: Assistant, request: Content): Promise<object> {
  const [code, at] = codeAndOffset(request);
  const { from = at, to = at, matches = [] } = (await session.complete(code, at)) ?? {};
  const [start, end] = [from, to].map((offset) => [...code.slice(0, offset)].length);
  return {
    status: "ok",
    matches: matches.map(({ text }) => text),
    cursor_start: start,
    cursor_end: end,
    metadata: {
      _jupyter_types_experimental: matches.map(({ text, kind }) => ({
        start,
        end,
        text,
        type: kind,
      })),
    },
  };
}

export async function inspectReply(session: Assistant, request: Content): Promise<object> {
  const text = await session.inspect(...codeAndOffset(request));
  const data = text === undefined ? {} : { "text/plain": text };
  return { status: "ok", found: text !== undefined, data, metadata: {} };
}

export async function isCompleteReply(session: Assistant, request: Content): Promise<object> {
  const indent = await session.continuation(codeAndOffset(request)[0]);
  return indent === undefined ? { status: "complete" } : { status: "incomplete", indent };
}
