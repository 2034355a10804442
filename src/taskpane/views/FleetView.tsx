import { useMemo, type ReactElement } from "react";
import { worstFirst } from "../../jobs/battery-row";
import { fleetTotals } from "../../jobs/fleet-totals";
import { renewalPlan } from "../../jobs/renewal-plan";
import { totalsRows } from "../../output/fleet-table";
import { optimiseFleet } from "../actions/fleet";
import { insertFleet } from "../actions/sheets";
import { restoreLastWrite } from "../actions/write";
import { lastWriteOf } from "../excel/kept";
import { isOutOfDate, setState, usePaneState, type FleetRun } from "../state";
import { ActionButton } from "./ActionButton";
import { Counts, VerdictCard } from "./BatteryCard";
import { BindingCard } from "./BindingCard";
import { KeptCells } from "./KeptCells";
import { Cards, Figures, Hint, Row, Section } from "./layout";
import { Message } from "./Messages";
import { PagedCards } from "./PagedCards";
import { Renewals } from "./Renewals";

export function FleetView(): ReactElement {
  const { bindings, fleet, goal, settings } = usePaneState();
  return (
    <>
      <Section title="Many substations at once">
        <Hint>
          Each row of the fleet table is the study from the Study tab, with its own continuous load and any parameters
          that differ. An installed battery gets a verdict. With the year commissioned, it also gets the year to replace
          it.
        </Hint>
        {goal && <Hint caution>The goal is "{goal}", as chosen on the Result tab.</Hint>}
        <Row>
          <ActionButton appearance={bindings.fleet ? undefined : "primary"} onClick={insertFleet}>
            Insert fleet table
          </ActionButton>
          {bindings.fleet && (
            <ActionButton appearance="primary" onClick={optimiseFleet}>
              Optimise fleet
            </ActionButton>
          )}
          {bindings.fleet && (
            <ActionButton onClick={() => setState({ tab: "battery", job: "plan" })}>Plan the purchases</ActionButton>
          )}
        </Row>
      </Section>
      {fleet && <LastRun run={fleet} />}
      {lastWriteOf(settings)?.target === "fleetResult" && (
        <Row>
          <ActionButton small onClick={restoreLastWrite}>
            Restore last write
          </ActionButton>
        </Row>
      )}
      <KeptCells />
      <Section title="The fleet's ranges">
        <Cards>
          <BindingCard name="fleet" />
          <BindingCard name="fleetResult" />
        </Cards>
      </Section>
    </>
  );
}

function LastRun({ run: { rows } }: { run: FleetRun }): ReactElement {
  const isOld = isOutOfDate(usePaneState(), "fleet");
  const [installed, plan, totals] = useMemo(
    () =>
      [worstFirst(rows.filter(({ judged, error }) => judged || error)), renewalPlan(rows), fleetTotals(rows)] as const,
    [rows],
  );
  return (
    <>
      {isOld && (
        <Message intent="error" text="The inputs have changed since this result. Press Optimise fleet again." />
      )}
      {installed.length > 0 && (
        <Section title="Installed batteries">
          <Counts rows={installed} />
          <PagedCards
            items={installed}
            card={(row) => (
              <VerdictCard
                row={row}
                isOutOfDate={isOld}
                battery={row.installed && `${row.installed.Q_installed} Ah installed`}
              />
            )}
          />
          <Hint>Each row's warnings are on the result sheet.</Hint>
        </Section>
      )}
      {plan && <Renewals plan={plan} isOutOfDate={isOld} />}
      <Section title="Totals of the last run">
        <Figures label="Fleet totals" rows={totalsRows(totals).map(([label, value]) => [label, value.toFixed(0)])} />
      </Section>
    </>
  );
}
