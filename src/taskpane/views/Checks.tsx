import { useMemo, type ReactElement } from "react";
import { isOfFeeder } from "../../assess/check";
import { lowestAmong } from "../../assess/voltage";
import { checkFormat, DIP_NOTE, shownCheck, verdictText, type WordedCheck } from "../../output/checks";
import { sentence } from "../../output/reading";
import { formatValue } from "../../output/table";
import { voltageChart } from "../../output/voltage-chart";
import { isShownResultOld, isStale, usePaneState, type Run } from "../state";
import { BreakdownView } from "./BreakdownView";
import { Plot } from "./Plot";
import { Hint, Section } from "./layout";
import { VerdictLine, VerdictList } from "./Verdicts";

/** Each check with its verdict, and the voltage over the outage. */
export function Checks({ run: { outcome, answer } }: { run: Run }): ReactElement {
  const [{ breakdown }, isOld] = [answer.assessment, isStale(usePaneState())];
  const chart = useMemo(() => {
    const { study } = outcome.optimum;
    const voltage = lowestAmong(answer.assessment.design.map((trial) => trial.voltage));
    return voltage && voltageChart(voltage, study.voltages.systemMinVolts);
  }, [outcome, answer]);
  return (
    <Section title="Checks">
      <VerdictList label="Checks">
        {answer.checks
          .filter((check) => !isOfFeeder(check))
          .map((check, index) => (
            <CheckLine key={index} check={shownCheck(answer.units, check)} />
          ))}
      </VerdictList>
      {breakdown && (
        <BreakdownView
          breakdown={breakdown}
          governing={outcome.battery.governing.name}
          units={answer.units}
          isOutOfDate={isOld}
        />
      )}
      {chart && <Plot chart={chart} />}
      {chart && <Hint>{DIP_NOTE}</Hint>}
    </Section>
  );
}

export function CheckLine({ check }: { check: WordedCheck }): ReactElement {
  const { what, value, bound, unit, limit, margin, verdict, note } = check;
  // A check that is out of date keeps its words, and loses its colour.
  const isOld = isShownResultOld(usePaneState());
  const amount = (number: number): string => `${formatValue(number, checkFormat(check))}\u00a0${unit}`.trim();
  const figures = [
    value !== undefined && `${bound ?? ""} ${amount(value)}`.trim(),
    limit !== undefined && `limit ${amount(limit)}`,
    margin !== undefined && unit !== "" && `${margin < 0 ? "short by" : "margin"} ${amount(Math.abs(margin))}`,
  ];
  return (
    <VerdictLine what={what} verdict={isOld ? "not checked" : verdict} text={verdictText(check)}>
      <Hint>{sentence(figures.filter(Boolean).join(", "))}</Hint>
      {verdict !== "pass" && <Hint>{note}</Hint>}
    </VerdictLine>
  );
}
