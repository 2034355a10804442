// What only an optimisation needs. It arrives with the first one, and not with the pane.
export { explain } from "../../optimizer/explanation";
export { outcomeOf } from "../../optimizer/outcome";
export { resultTable } from "../../output/result";
export { answerOf } from "../../output/answer";
export { solve } from "../../jobs/solve";
export { sourcesOf } from "../../study/sources";
export { readStudy } from "../../study/study";
export { objectivesChart } from "../../output/charts";
