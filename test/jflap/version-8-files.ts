/** Writes the parts of a file of JFLAP 8. States are numbers, and named q0, q1 and so on. */

export const fields = (values: Record<string, unknown>): string =>
  Object.entries(values)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join("");

export const part = (type: string, ...content: string[]): string =>
  `<structure type="${type}">&#13;\n${content.join("&#13;\n")}</structure>`;

export const alphabet = (name: string, ...symbols: string[]): string =>
  part(`${name}_alph`, ...symbols.map((symbol) => fields({ symbol })));

export const state = (id: number): string => fields({ name: `q${id}`, id });

export type Move = [from: number, to: number, label: Record<string, string>];

/** It starts in q0, and q1 is final. */
export function machine(type: string, moves: Move[], ...more: string[]): string {
  const states = (name: string, ...ids: number[]): string =>
    part(name, ...ids.map((id) => fields({ state: state(id) })));
  const transitions = moves.map(([from, to, label]) =>
    fields({
      [type === "fsa" ? "fsa_trans" : "transition"]: fields({
        ...label,
        from: state(from),
        to: state(to),
      }),
    }),
  );
  const definition = part(
    type,
    part("transition_set", ...transitions),
    states("state_set", 0, 1, 2),
    states("start_state", 0),
    states("final_states", 1),
    ...more,
  );
  const point = fields({ state_point: fields({ state: 1, point: fields({ x: "94.0", y: 5 }) }) });
  return part(
    "editor_panel",
    part("transition_graph", definition, fields({ state_point_map: point })),
  );
}

export const grammar = (
  start: string,
  variables: string[],
  terminals: string[],
  rules: string[][],
) =>
  part(
    "grammar",
    alphabet("variable", ...variables),
    alphabet("terminal", ...terminals),
    part("start_var", fields({ value: start })),
    part(
      "production_set",
      ...rules.map(([lhs, rhs]) => fields({ production: fields({ rhs, lhs }) })),
    ),
  );
