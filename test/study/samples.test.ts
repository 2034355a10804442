import { findSamples } from "../../src/study/samples";
import { SMALL } from "../support/paper";
import { answerFor, sourcesFor } from "../support/study";

const OWN_FIGURES = { I_R: 50, H_ext: 9, H_adj: 80, C_ins: 90, C_rev: 200, C_ct: 300, c_e: 0.2 };

test("each sample is named until it is replaced", () => {
  const named = (parameters, blocks) =>
    Object.values(findSamples(sourcesFor(SMALL, parameters, blocks))).filter(Boolean);
  expect(named({}, {})).toEqual([
    "the continuous load of 3.83 A",
    "I_R, H_ext, H_adj, C_ins, C_rev, C_ct and c_e",
    "the catalogue's prices",
    "the outdoor year",
  ]);
  expect(named(OWN_FIGURES, { duty: [[4, 480]], catalogue: [[300, 150]], outdoor: [[9]] })).toEqual([]);
});

test("beside the engineer's own duty, the samples are the first warning", () => {
  expect(answerFor(SMALL, OWN_FIGURES, { duty: [[4, 480]] }).warnings).toMatch(
    /^These inputs are still samples, not your data: the catalogue's prices; the outdoor year\./,
  );
});
