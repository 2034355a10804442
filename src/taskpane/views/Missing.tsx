import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { sheetCellOf } from "../../input/block";
import type { InputTable } from "../../input/tables";
import { describeSymbol } from "../../input/values/parameter-list";
import type { JobName } from "../../study/job-names";
import { missingTerms } from "../actions/capacity-test";
import type { JobStatus } from "../actions/job-status";
import { insertBlankSheets, showCells } from "../actions/sheets";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Hint, Row, Section } from "./layout";

const TABLE_TEXTS: Record<InputTable, string> = {
  parameters: "Parameters",
  duty: "Duty: the loads",
  catalogue: "Catalogue: the cells on offer, with their prices",
  outdoor: "Outdoor year: the temperatures, because H_ext is above 0",
  curve: "Curve: the maker's table",
  fleet: "Fleet: one row for each substation",
  batteries: "Batteries: one row for each",
  cases: "Cases: give it a row, or clear its binding",
  feeders: "Feeders: give it a row, or clear its binding",
  log: "Test log: times, currents and voltages",
};

/** All that the job still lacks, at once. An entry that has a place on a sheet leads there. */
export function Missing({ job, tables, symbols }: JobStatus & { job: JobName }): ReactElement | null {
  const state = usePaneState();
  const { bindings, survey } = state;
  // To size, the maker's table serves as the catalogue.
  const lacking = tables.map((name) => (job === "size" && name === "catalogue" ? "curve" : name));
  const lines = [
    ...symbols.map((symbol) => {
      const place = survey?.parameters?.value?.placeOf(symbol);
      return { text: describeSymbol(symbol), cell: place && sheetCellOf(place) };
    }),
    ...lacking
      .filter((name) => name !== "parameters")
      .map((name) => {
        const range = bindings[name]?.range;
        const or = job === "size" && name === "curve" ? ", or else a catalogue" : "";
        return { text: TABLE_TEXTS[name] + or, cell: range && { sheet: range.sheetName, ...range.area } };
      }),
    ...(job === "test" ? missingTerms(state) : []).map((text) => ({
      text: `${text}, in its field below`,
      cell: undefined,
    })),
  ];
  if (lines.length === 0) return null;
  const unbound = Object.keys(bindings).length > 0 ? lacking.filter((name) => !bindings[name]) : [];
  return (
    <Section title="Still missing">
      <ul style={{ margin: 0, paddingLeft: 18 }}>
        {lines.map(({ text, cell }) => (
          <li key={text} style={{ minHeight: cell && 24 }}>
            {cell ? (
              <Link inline onClick={() => showCells(cell)} style={{ fontSize: 12 }}>
                {text}
              </Link>
            ) : (
              <Hint>{text}</Hint>
            )}
          </li>
        ))}
      </ul>
      {unbound.length > 0 && (
        <Row>
          <ActionButton onClick={() => insertBlankSheets(unbound)}>Insert blank sheets</ActionButton>
        </Row>
      )}
    </Section>
  );
}
