import { Text } from "@fluentui/react-components";
import { useMemo, type ReactElement, type ReactNode } from "react";
import { maintenanceInWords } from "../../operation/maintenance";
import { TARGET_GAP } from "../../optimizer/proof";
import { outcomeCharts } from "../../output/charts";
import { COMPARISON_BASIS, comparisonTable, shownResult } from "../../output/result";
import { formatValue } from "../../output/table";
import type { ResultSymbol } from "../../jobs/result";
import { withSamples } from "../../output/findings";
import { whyText } from "../../output/verdict";
import { batteryText } from "../../jobs/battery-name";
import { writeResult } from "../actions/write";
import { isStale, usePaneState, type Run } from "../state";
import { Alternatives } from "./Alternatives";
import { Checks } from "./Checks";
import { GoalChoice } from "./GoalChoice";
import { Message } from "./Messages";
import { Plot } from "./Plot";
import { VerdictBadge } from "./Verdicts";
import { Weights } from "./Weights";
import { Figures, Hint, Row, Section } from "./layout";

const AT_A_GLANCE = [
  "t_aut",
  "theta",
  "Q_need",
  "t_aut_cold",
  "life",
  "C_total",
  "C_purchase",
  "Q_air_need",
  "Q_air_H2",
  "I_charger",
  "I_p",
  "n_plates",
] as const;

/** Only with several batteries. */
const OF_ALL = ["n_b", "n_units_all", "C_purchase_all", "Q_air_need_all"] as const;

/** The optimiser's choice, and all that explains it. `actions` stand under the choice. */
export function OptimumView({ run, actions }: { run: Run; actions: ReactNode }): ReactElement {
  const state = usePaneState();
  return (
    <>
      <Choice run={run} />
      {!run.isInSheet && !isStale(state) && !state.busy && (
        <Message
          intent="warning"
          text="This result is not on the result sheet. That sheet may still show another battery."
          offer={{ label: "Write to sheet", take: writeResult }}
        />
      )}
      {actions}
      <GoalChoice run={run} />
      <Details run={run} />
    </>
  );
}

function Choice({ run: { outcome, answer } }: { run: Run }): ReactElement {
  const [{ values, judged }, isOld] = [answer, isStale(usePaneState())];
  const isShown = (symbol: ResultSymbol): boolean =>
    symbol in values && (symbol !== "Q_air_H2" || answer.units === "US");
  const rows = [...AT_A_GLANCE, ...(Number(values.n_b) > 1 ? OF_ALL : [])].filter(isShown).map((symbol) => {
    const { label, value, unit, format } = shownResult(answer, symbol);
    const amount = typeof value === "number" ? `${formatValue(value, format)} ${unit}`.trim() : String(value);
    return [label.replace(/, (EN|IEEE) .*/, ""), amount.replace(/ /g, "\u00a0")];
  });
  const isOptimum = outcome.chosen === outcome.optimum.best;
  const isProved = isOptimum && Number(values.gap) <= TARGET_GAP;
  return (
    <Section title={isProved ? "The proved optimum" : isOptimum ? "The best found" : "Your adopted design"}>
      <Text size={600} weight="semibold" data-testid="choice">
        {batteryText(outcome.optimum.study, outcome.battery)}
      </Text>
      <Row spread>
        <Text weight="semibold">{judged.breakdown ? "The whole system" : "Verdict"}</Text>
        <VerdictBadge verdict={judged.verdict} isOutOfDate={isOld} />
      </Row>
      <Text size={200}>{whyText(judged, answer.units)}</Text>
      <Figures label="The choice at a glance" rows={rows} />
      {values.case && <Hint>The case "{values.case}" governs.</Hint>}
      <Hint>
        Maintenance mode {values.mode}: {maintenanceInWords(outcome.chosen.design.mode)}
      </Hint>
    </Section>
  );
}

function Details({ run }: { run: Run }): ReactElement {
  const { outcome, explanation } = run;
  const warnings = withSamples(run.answer.warnings, run.reading.sources);
  const charts = useMemo(() => outcomeCharts(outcome, explanation), [outcome, explanation]);
  const [header, ...rows] = useMemo(() => {
    const { values, formats } = comparisonTable(run.answer);
    return values.map((line, row) => line.map((value, column) => formatValue(value, formats[row][column])));
  }, [run.answer]);
  return (
    <>
      <Checks run={run} />
      {warnings.length > 0 && (
        <Section title="Warnings">
          {warnings.map((warning) => (
            <Message key={warning} intent="warning" text={warning} />
          ))}
        </Section>
      )}
      <Section title="Conventional beside optimised">
        <Figures label="Conventional beside optimised" header={header} rows={rows} />
        <Hint>{COMPARISON_BASIS}</Hint>
      </Section>
      {run.reading.study.goal === "weights" && <Weights run={run} />}
      <Alternatives run={run} />
      <Section title="Plots">
        {charts.map((chart) => (
          <Plot key={chart.title} chart={chart} />
        ))}
      </Section>
    </>
  );
}
