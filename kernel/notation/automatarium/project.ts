import * as v from "valibot";
import { NerodeError } from "../../theory/core/errors";
import type { Source } from "../core/source";

const TYPE = v.picklist(["FSA", "PDA", "TM"]);
const ID = v.union([v.number(), v.string()]);
const TEXT = v.nullish(v.string(), "");

const PROJECT = v.object({
  projectType: v.optional(TYPE),
  config: v.optional(v.object({ type: v.optional(TYPE), statePrefix: v.nullish(v.string()) })),
  initialState: v.nullish(ID),
  states: v.array(
    v.object({
      id: ID,
      name: TEXT,
      label: TEXT,
      isFinal: v.nullish(v.boolean()),
      x: v.nullish(v.number()),
      y: v.nullish(v.number()),
    }),
  ),
  transitions: v.array(
    v.object({ from: ID, to: ID, read: TEXT, pop: TEXT, push: TEXT, write: TEXT, direction: TEXT }),
  ),
  comments: v.nullish(v.array(v.unknown()), []),
  tests: v.nullish(v.object({ single: TEXT, batch: v.nullish(v.array(v.string()), []) })),
});

export type Project = v.InferOutput<typeof PROJECT>;

export function parseProject(source: Source): Project {
  const result = v.safeParse(PROJECT, parseJson(source), { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const part = v.getDotPath(issue) ?? "the whole";
  const fault = issue.input === undefined ? "is missing" : `is not ${issue.expected}`;
  throw new NerodeError(
    `This JSON is not a project of Automatarium: ${part} ${fault}. Export one project from Automatarium, and load that.`,
  );
}

function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    const [reason, fix] = ["This file is not well-formed JSON.", "Mend it, or export it again."];
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    if (position === undefined) throw new NerodeError(`${reason} ${fix}`);
    throw source.slice(Number(position), Number(position) + 1).error(reason, fix);
  }
}
