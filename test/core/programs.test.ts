import { describeWith } from "../support/tools";

test("a test cannot ask for a program that CI does not install", () => {
  expect(() => describeWith("sh")).toThrow("Add sh to .ci/programs");
});
