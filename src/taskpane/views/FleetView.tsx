import type { ReactElement } from "react";
import { totalsRows } from "../../output/fleet-table";
import { optimiseFleet } from "../actions/fleet";
import { insertFleet } from "../actions/sheets";
import { restoreLastWrite } from "../actions/write";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { BindingCard } from "./BindingCard";
import { Cards, Figures, Hint, Row, Section } from "./layout";
import { Renewals } from "./Renewals";

export function FleetView(): ReactElement {
  const { bindings, fleet, renewalPlan, goal, settings } = usePaneState();
  return (
    <>
      <Section title="Many substations at once">
        <Hint>
          Each row of the fleet table is the study from the Study tab, with its own continuous load and any parameters
          that differ. With the year commissioned, it also gets the year to replace its battery.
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
        </Row>
      </Section>
      {renewalPlan && <Renewals plan={renewalPlan} />}
      {fleet && (
        <Section title="Totals of the last run">
          <Figures label="Fleet totals" rows={totalsRows(fleet).map(([label, value]) => [label, value.toFixed(0)])} />
        </Section>
      )}
      {settings.undo?.target === "fleetResult" && (
        <Row>
          <ActionButton small onClick={restoreLastWrite}>
            Restore last write
          </ActionButton>
        </Row>
      )}
      <Section title="The fleet's ranges">
        <Cards>
          <BindingCard name="fleet" />
          <BindingCard name="fleetResult" />
        </Cards>
      </Section>
    </>
  );
}
