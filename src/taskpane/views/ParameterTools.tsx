import { Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { defaultOf, PARAMETERS, SYMBOLS, unitOf, type ParameterSymbol } from "../../input/values/parameter-list";
import { formatValue, GENERAL } from "../../output/table";
import { groupsOf } from "../../output/templates/parameters";
import type { JobName } from "../../study/job-names";
import { addParameter } from "../actions/jobs";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Figures, Folded, Row } from "./layout";

/** The values that the job takes, defaults included, and the way to any parameter that has no row. */
export function ParameterTools({ job }: { job: JobName }): ReactElement | null {
  const parameters = usePaneState().survey?.parameters?.value;
  const [chosen, setChosen] = useState("");
  if (!parameters) return null;
  const ofJob = groupsOf(job).flatMap(({ symbols }) => symbols);
  const isChanged = (symbol: ParameterSymbol): boolean => parameters.shown(symbol) !== defaultOf(symbol);
  const rows = SYMBOLS.filter((symbol) => ofJob.includes(symbol) || isChanged(symbol)).flatMap((symbol) => {
    const value = parameters.shown(symbol);
    if (value === undefined) return [];
    const unit = typeof value === "number" ? unitOf(symbol) : "";
    const source = parameters.isGiven(symbol) ? "" : " (default)";
    return [[PARAMETERS[symbol].description, `${formatValue(value, GENERAL)}\u00a0${unit}`.trim() + source]];
  });
  const addable = SYMBOLS.filter((symbol) => !parameters.placeOf(symbol));
  const symbol = addable.find((each) => each === chosen);
  return (
    <>
      <Folded title="Values in use" isOpen={false}>
        <Figures label="Values in use" rows={rows} />
      </Folded>
      {addable.length > 0 && (
        <Folded title="Add a parameter" isOpen={false}>
          <Select
            size="small"
            aria-label="Parameter to add"
            value={symbol ?? ""}
            onChange={(_, { value }) => setChosen(value)}
            select={{ style: { minWidth: 0 } }}
          >
            <option value="">Choose one</option>
            {addable.map((each) => (
              <option key={each} value={each}>
                {PARAMETERS[each].group}: {PARAMETERS[each].description} ({each})
              </option>
            ))}
          </Select>
          <Row>
            <ActionButton small onClick={() => symbol && addParameter(symbol)}>
              Add its row
            </ActionButton>
          </Row>
        </Folded>
      )}
    </>
  );
}
