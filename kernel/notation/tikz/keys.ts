import type { Source } from "../core/source";
import type { Key } from "./styles";
import { splitOutside, unbraced } from "./tex-cursor";

/** What the options of a node or a path say about the machine. */

const TIP = String.raw`(?:[<>|*o()[\]]|\{.{0,80}\}|(?:open )?(?:[Ll]a[Tt]e[Xx]|[Ss]tealth|[Tt]o|[Tt]riangle|angle|[Ii]mplies|Straight Barb|Classical TikZ Rightarrow)'?(?: \d\d| new)?(?:\[.{0,80}\])?)`;
const ARROWS = new RegExp(`^(${TIP}{0,3}) ?- ?(${TIP}{0,3})$`);
const LONGEST_ARROWS = 120;
const NO_HEAD = /^\{?(?:[|*o()[\]]*|(?:Bar|Circle|Square|Bracket)\b.*)\}?$/;

export interface Tips {
  readonly atStart: boolean;
  readonly atEnd: boolean;
}

/** The arrowheads that a key such as `->` or `latex-` asks for, if it is such a key. */
export function tipsOf({ name, value, isStyle }: Key): Tips | undefined {
  const text = name === "arrows" ? (value?.text ?? "") : name;
  const [, start, end] = (!isStyle && text.length <= LONGEST_ARROWS && ARROWS.exec(text)) || [];
  if (start === undefined) return undefined;
  return {
    atStart: !NO_HEAD.test(start) && start !== ">",
    atEnd: !NO_HEAD.test(end) && end !== "<",
  };
}

export function lastTips(keys: readonly Key[]): Tips | undefined {
  return keys.map(tipsOf).findLast((tips) => tips !== undefined);
}

const isOn = ({ value }: Key): boolean => !/^(?:none|false)$/.test(value?.text ?? "");

/** Whether the last key that matches switches something on; undefined if there is none. */
export function switchedOn(keys: readonly Key[], name: RegExp): boolean | undefined {
  const key = keys.findLast((each) => name.test(each.name));
  return key && isOn(key);
}

export const isStart = (keys: readonly Key[]): boolean =>
  keys.some(({ name }) => /^initial(?: (?:above|below|left|right|by \w+))?$/.test(name));

export const isAccepting = (keys: readonly Key[]): boolean =>
  keys.some(({ name }) => /^accepting(?: (?:above|below|left|right|by \w+))?$/.test(name)) ||
  switchedOn(keys, /^double(?: distance.*| equal sign distance)?$/) === true;

export const isTransparent = (keys: readonly Key[]): boolean =>
  /^(?:0|0?\.0+|)$/.test(
    keys
      .findLast(({ name }) => /^(?:opacity|transparent)$/.test(name))
      ?.place.text.replace(/^[^=]*=?\s*/, "") ?? "1",
  );

/** The texts that options put on an edge or beside a node. */
export function labelsIn(keys: readonly Key[]): Source[] {
  return keys.flatMap(({ name, value }) => {
    if (!value || !/^(?:"|edge label'?|label|pin)$/.test(name)) return [];
    if (name !== "label" && name !== "pin") return [value];
    const bare = value.inner(/^\[(?:[^[\]{}]|\{[^{}]*\})*\]([^]*)$/d);
    const [side, ...rest] = splitOutside(bare, /:/y);
    const hasSide = rest.length > 0 && /^[a-z\d .-]*$/.test(side.text);
    return [unbraced(hasSide ? bare.slice(bare.text.indexOf(":") + 1).trim() : bare)];
  });
}

/** The options without a value that change only how something looks or where it lies. */
const LOOKS = new RegExp(
  `^(?:${[
    "(?:(?:very|ultra) )?(?:thick|thin)|semithick|solid|(?:(?:densely|loosely) )?(?:dashed|dotted|dash ?dot\\w*)",
    "black|white|red|green|blue|cyan|magenta|yellow|(?:dark|light)?gr[ae]y|brown|lime|olive|orange|pink|purple|teal|violet",
    "(?:dark|light)(?:red|green|blue)|[A-Z][a-z]+(?:Red|Green|Blue)|Red|Green|Blue|Gray|.*!.*",
    "(?:above|below|left|right|centered|mid|base)(?: left| right)?|midway|(?:very )?near (?:start|end)|at (?:start|end)",
    "auto|swap|'|sloped|allow upside down|bend(?: left| right)?|loop(?: \\w+){0,2}|relative|smooth|(?:line|curve) to",
    "draw|fill|shade|(?:rounded|sharp) corners|decorate|(?:\\w+ )?shadow|(?:semi|nearly )?(?:transparent|opaque)",
    "circle(?: split)?|(?:rounded )?rectangle(?: split)?|ellipse(?: split)?|diamond|coordinate|regular polygon|cloud|star",
    "on grid|on chain|transform shape|overlay|text (?:badly )?(?:centered|ragged)|(?:initial|accepting|double|every)\\b.*",
    "(?:inner|outer) sep|minimum size|matrix.*|start chain|baseline|remember picture|framed|on background layer",
  ].join("|")})$`,
);

const mayMark = (name: string, value: Source): boolean =>
  !/^(?:"|(?:edge )?label|edge node|pin|name|initial text|at)|^(?:above|below|left|right)/.test(
    name,
  ) && /\b(?:double|accepting|initial)\b/.test(value.text);

/** The keys that may be styles from a preamble, and so may hold `initial`, `double` or an arrow. */
export function unknownStyles(keys: readonly Key[]): string[] {
  return keys
    .filter(
      (key) =>
        !key.isStyle &&
        !tipsOf(key) &&
        (key.value ? mayMark(key.name, key.value) : !LOOKS.test(key.name)),
    )
    .map(({ name }) => name);
}
