import { readBasis } from "../../src/study/basis";
import { range } from "../support/range";
import { OWN, sourcesFor } from "../support/study";

// A load's tag. The expected values are by hand.

function read(text, map = []) {
  const sources = sourcesFor(OWN, {}, { duty: range(text), map });
  const loads = readBasis(sources).loads.map(({ name, amperes, start }) => [name, amperes, start]);
  return { loads, doubts: sources.doubts.length };
}

test.each([
  ["the standard form", "Name|Value|Unit|Start (min)|Tag; a|2|A|0|K1; b|3|A|5|", ["a [K1]", "b"]],
  ["another list", "TAG|Description|Current (A)|Start; K1|a|2|0; K2|b|3|5", ["a [K1]", "b [K2]"]],
  ["numbers in the standard form", "Name|Value|Unit|Start (min)|Tag; a|2|A|0|4; b|3|A|5|2", ["a [4]", "b [2]"]],
  ["numbers in another list", "Name|Tag|Current (A)|Start; a|4|2|0; b|2|3|5", ["a [4]", "b [2]"]],
  ["a list with no other name", "Tag|Current (A)|Start; K1|2|0; K2|3|5", ["K1", "K2"]],
])("in %s, the tags are read and raise no doubt", (_, text, [first, second]) =>
  expect(read(text)).toEqual({
    loads: [
      [first, 2, 0],
      [second, 3, 5],
    ],
    doubts: 0,
  }),
);

test("the map can name the column of tags, or leave it out", () => {
  expect(read("KKS|Name|Current (A)|Start; X1|a|2|0", [["KKS", "tag"]]).loads).toEqual([["a [X1]", 2, 0]]);
  expect(read("Tag|Name|Current (A)|Start; X1|a|2|0", [["Tag", "ignore"]]).loads).toEqual([["a", 2, 0]]);
});

test("a word under Tag counts as it does under any other label", () => {
  const listWith = (word) => `Tag|Name|Value|Unit|Start (min); K1|a|2|A|0; K2|b|3|A|0; ${word}||5|A|`;
  expect(read(listWith("Total")).loads).toHaveLength(2);
  expect(() => read(listWith("random"))).toThrow(/"random" does not set the timing in this column/);
});
