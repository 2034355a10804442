import { useState, type ReactElement } from "react";
import { PLACE_MEANINGS } from "../../input/meanings";
import { SYSTEM_TABLES } from "../../input/tables";
import { insertFirstCases } from "../actions/sheets";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { BindingCard } from "./BindingCard";
import { Cards, Folded, Hint, Row } from "./layout";

/** Its button goes, and would take the keyboard's focus with it. */
function proposeCases(): Promise<void> {
  document.querySelector<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
  return insertFirstCases();
}

/** The tables of cases and of feeders, as far as the study lacks them. */
export function SystemOffer(): ReactElement | null {
  const { bindings, survey } = usePaneState();
  const [isOpen, setOpen] = useState(false);
  const unbound = SYSTEM_TABLES.filter((name) => !bindings[name]);
  if (unbound.length === 0) return null;
  const columns = survey?.duty?.value?.layout.columns ?? [];
  const hasPlaces = columns.some(({ meaning }) => PLACE_MEANINGS.some((each) => each === meaning));
  return (
    <>
      {hasPlaces && !bindings.cases && (
        <>
          <Hint>
            Your loads have boards or events. Without a table of cases, every battery carries them all at once.
          </Hint>
          <Row>
            <ActionButton small onClick={proposeCases}>
              Propose cases
            </ActionButton>
          </Row>
        </>
      )}
      <Folded title={`Add ${unbound.join(" or ")}`} isOpen={isOpen} onToggle={setOpen}>
        {isOpen && (
          <>
            <Hint>
              Cases are for two batteries, a tie, or faults that do not come together. Feeders are for the voltage
              drops, the fuses and the breakers. Give each load its Board, and any Event, in the load list.
            </Hint>
            <Cards>
              {unbound.map((name) => (
                <BindingCard key={name} name={name} />
              ))}
            </Cards>
          </>
        )}
      </Folded>
    </>
  );
}
