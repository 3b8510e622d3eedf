import type { Displayable } from "../../kernel";
import { staticBlocks } from "../../kernel/view/traverse";

const blocks = (value: Displayable, kind: string): any[] =>
  [...staticBlocks(value.view())].filter((block) => block.kind === kind);

/** A run has one stepper, over the machine's own graph, in which `states` light up in turn. */
export function expectRunView(machine: Displayable, run: Displayable, states: number[]) {
  const [stepper, ...others] = blocks(run, "steps");
  expect(others).toEqual([]);
  const [graph] = blocks(run, "graph");
  const shape = ({ nodes, edges }: any) => [
    nodes.map((node: any) => node.label),
    edges.map((edge: any) => [edge.from, edge.to]),
  ];
  expect(shape(graph)).toEqual(shape(blocks(machine, "graph")[0]));
  expect(stepper.steps.map((step: any) => step.body.length > 0)).toEqual(states.map(() => true));
  states.forEach((state, step) => {
    const isLit = (part: any) => part.active?.includes(step);
    expect(graph.nodes.filter(isLit)).toEqual([graph.nodes[state]]);
    expect(graph.edges.filter(isLit).map((edge: any) => [edge.from, edge.to])).toEqual(
      step > 0 ? [[states[step - 1], state]] : [],
    );
  });
}
