import { Text } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { worstFirst, type BatteryRow } from "../../jobs/battery-row";
import { bidsAmong } from "../../jobs/bids";
import { SPARE_NOTE } from "../../output/battery-answer";
import { BIDS_BASIS, bidsHeadline, bidsTable } from "../../output/bids";
import { reportBattery } from "../actions/report";
import type { BatteryRun } from "../state";
import { ActionButton } from "./ActionButton";
import { BatteryCard, Counts } from "./BatteryCard";
import { FormattedFigures, Hint, Row, Section, type ResultProps } from "./layout";
import { Message } from "./Messages";
import { PagedCards } from "./PagedCards";

const BASIS_NOTE =
  "The design figures are for the rated capacity, with the design margin and the aging factor. Today's figures are for the capacity that is left, without those two.";

const MOST_BIDS = 20;

/** The result of a check or of a sizing. */
export function BatteryResult({
  job,
  run,
  isOld,
  actions,
}: ResultProps & { job: "check" | "size"; run: BatteryRun }): ReactElement {
  const rows = useMemo(() => worstFirst(run.rows), [run]);
  const bids = useMemo(() => bidsAmong(run.rows), [run]);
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
      {run.nothingFits && <Message intent="error" text={run.nothingFits} />}
      {job === "check" && <Counts rows={rows} />}
      {bids.length > 0 && (
        <>
          <Text>{bidsHeadline(bids)}</Text>
          <FormattedFigures label="Bids" table={bidsTable(bids.slice(0, MOST_BIDS))} />
          {bids.length > MOST_BIDS && <Hint caution>The report has all {bids.length} bids.</Hint>}
          <Hint>{BIDS_BASIS}</Hint>
        </>
      )}
      {run.notes.map((note) => (
        <Hint key={note} caution>
          {note}
        </Hint>
      ))}
      {actions}
      <PagedCards items={rows} card={card} />
      <Hint>{BASIS_NOTE}</Hint>
      <Hint>{SPARE_NOTE}</Hint>
    </Section>
  );
}
