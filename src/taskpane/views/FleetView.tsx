import { useMemo, type ReactElement } from "react";
import { worstFirst } from "../../jobs/battery-row";
import { fleetTotals } from "../../jobs/fleet-totals";
import { renewalPlan } from "../../jobs/renewal-plan";
import { totalsRows } from "../../output/fleet-table";
import { optimiseFleet } from "../actions/fleet";
import { insertFleet } from "../actions/sheets";
import { usePaneState, type FleetRun } from "../state";
import { ActionButton } from "./ActionButton";
import { Counts, VerdictCard } from "./BatteryCard";
import { BindingCard } from "./BindingCard";
import { Cards, Figures, Folded, Hint, Row, Section, type ResultProps } from "./layout";
import { PagedCards } from "./PagedCards";
import { Renewals } from "./Renewals";

/** The optimiser's study for many substations at once. It is folded away until a fleet is bound. */
export function FleetOffer(): ReactElement {
  const { bindings } = usePaneState();
  return (
    <Folded title="Optimise many substations" isOpen={bindings.fleet !== undefined}>
      <Hint>
        Each row of the fleet table is this study, with its own continuous load and any parameters that differ. An
        installed battery also gets a verdict.
      </Hint>
      <Row>
        {bindings.fleet ? (
          <ActionButton onClick={optimiseFleet}>Optimise fleet</ActionButton>
        ) : (
          <ActionButton onClick={insertFleet}>Insert fleet table</ActionButton>
        )}
      </Row>
      <Cards>
        <BindingCard name="fleet" />
        <BindingCard name="fleetResult" />
      </Cards>
    </Folded>
  );
}

export function FleetResult({ run: { rows }, isOld, actions }: ResultProps & { run: FleetRun }): ReactElement {
  const [installed, plan, totals] = useMemo(
    () =>
      [worstFirst(rows.filter(({ judged, error }) => judged || error)), renewalPlan(rows), fleetTotals(rows)] as const,
    [rows],
  );
  return (
    <>
      {actions}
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
