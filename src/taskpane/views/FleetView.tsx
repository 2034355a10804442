import type { ReactElement } from "react";
import { totalsRows } from "../../output/fleet-table";
import { optimiseFleet } from "../actions/fleet";
import { insertFleet } from "../actions/sheets";
import { restoreLastWrite } from "../actions/write";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { BindingCard } from "./BindingCard";
import { Cards, Figures, Hint, Row, Section } from "./layout";

export function FleetView(): ReactElement {
  const { bindings, fleet, settings } = usePaneState();
  return (
    <>
      <Section title="Many substations at once">
        <Hint>
          Each row of the fleet table is the study from the Study tab, with its own continuous load and any parameters
          that differ.
        </Hint>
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
