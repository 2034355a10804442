import { useMemo, type ReactElement } from "react";
import { worstFirst, type BatteryRow } from "../../jobs/battery-row";
import { SPARE_NOTE } from "../../output/battery-answer";
import { makeReport, reportBattery } from "../actions/report";
import { isOutOfDate, usePaneState, type BatteryJob, type BatteryRun } from "../state";
import { ActionButton } from "./ActionButton";
import { BatteryCard, Counts } from "./BatteryCard";
import { Hint, Row, Section } from "./layout";
import { Message } from "./Messages";
import { PagedCards } from "./PagedCards";

const BASIS_NOTE =
  "The design figures are for the rated capacity, with the design margin and the aging factor. Today's figures are for the capacity that is left, without those two.";

/** The result of a check or of a sizing. */
export function BatteryResult({ job, run }: { job: BatteryJob; run: BatteryRun }): ReactElement {
  const isOld = isOutOfDate(usePaneState(), job);
  const rows = useMemo(() => worstFirst(run.rows), [run]);
  const isOne = rows.length === 1;
  const card = (row: BatteryRow): ReactElement => (
    <BatteryCard row={row} isOutOfDate={isOld} isOpen={isOne}>
      {!isOne && row.examine && (
        <Row>
          <ActionButton small label={`Report this battery: ${row.name}`} onClick={() => reportBattery(row)}>
            Report this battery
          </ActionButton>
        </Row>
      )}
    </BatteryCard>
  );
  return (
    <Section title={job === "check" ? "Result of the check" : "Result of the sizing"}>
      {isOld && (
        <Message
          intent="error"
          text={`The inputs have changed since this result. ${job === "check" ? "Check" : "Size"} again.`}
        />
      )}
      {run.nothingFits && <Message intent="error" text={run.nothingFits} />}
      {job === "check" && <Counts rows={rows} />}
      {run.notes.map((note) => (
        <Hint key={note} caution>
          {note}
        </Hint>
      ))}
      <Row>
        <ActionButton onClick={() => makeReport(job === "check" ? "check" : "conventional")}>
          {job === "check" ? "Report the check" : "Report the sizing"}
        </ActionButton>
      </Row>
      <PagedCards items={rows} card={card} />
      <Hint>{BASIS_NOTE}</Hint>
      <Hint>{SPARE_NOTE}</Hint>
    </Section>
  );
}
