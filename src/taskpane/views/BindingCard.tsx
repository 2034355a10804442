import { Link, Text } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import type { Importable } from "../actions/import-file";
import { changeBinding, importFile, showCells } from "../actions/sheets";
import { addressOf, type BindingName } from "../excel/overview";
import { setState, usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Message } from "./Messages";
import { Plot } from "./Plot";
import { Questions } from "./Questions";
import { Understood } from "./Understood";
import { Card, Hint, Row } from "./layout";

const BLOCKS: Record<BindingName, { title: string; help: string; imports?: Importable }> = {
  parameters: { title: "Parameters", help: "Rows of symbol and value, such as Udc_min and 188." },
  duty: { title: "Duty", help: "Rows of amperes and minutes, or a load list.", imports: "duty" },
  catalogue: { title: "Catalogue", help: "Rows of capacity, price and, if you like, model.", imports: "catalogue" },
  outdoor: {
    title: "Outdoor year",
    help: "A column of temperatures. An unconditioned room needs none.",
    imports: "outdoor",
  },
  curve: {
    title: "Curve",
    help: "Optional: a maker's table, or rows of minutes and Kt. Without it, Kt is generic.",
    imports: "curve",
  },
  result: { title: "Result", help: "Optional: its top left cell. Without it, the result goes on a new sheet." },
  fleet: {
    title: "Fleet",
    help: "Columns Name, Continuous load (A), Installed (Ah) and any symbols.",
    imports: "fleet",
  },
  map: { title: "Map", help: "Rows of text and meaning: your answers about headings and words." },
  fleetResult: {
    title: "Fleet result",
    help: "Optional: its top left cell. Without it, the result goes on a new sheet.",
  },
};

/** What one block is bound to, and whether it reads well. */
export function BindingCard({ name }: { name: BindingName }): ReactElement {
  const { bindings, shownTable } = usePaneState();
  const status = bindings[name];
  const proposal = status?.proposal;
  const isShown = shownTable === name;
  const toggle = isShown ? "Hide the columns" : "Show the columns";
  const picker = useRef<HTMLInputElement>(null);
  const { title, help, imports } = BLOCKS[name];
  const range = status?.range;
  return (
    <Card label={title}>
      <Row spread>
        <Text weight="semibold">{title}</Text>
        {range ? (
          <Link inline onClick={() => showCells({ sheet: range.sheetName, ...range.area }, range.area)}>
            <Text size={200}>{addressOf(range)}</Text>
          </Link>
        ) : (
          <Hint>{status ? "Deleted" : "Not bound"}</Hint>
        )}
      </Row>
      {!status && <Hint>{help}</Hint>}
      {proposal && <Questions proposal={proposal} />}
      {status?.summary && (
        <Hint>
          {proposal?.doubts.length ? "Unconfirmed:" : "✓"} {status.summary}
        </Hint>
      )}
      {status?.samples && <Hint caution>{status.samples}</Hint>}
      {status?.copies && <Hint caution>{status.copies}</Hint>}
      {status?.problem && <Message intent="error" {...status.problem} />}
      {proposal && proposal.layout.kind !== "end voltage" && (
        <Link
          inline
          aria-expanded={isShown}
          aria-label={`${toggle} of ${title}`}
          onClick={() => setState({ shownTable: isShown ? undefined : name })}
          style={{ alignSelf: "start" }}
        >
          <Text size={200}>{toggle}</Text>
        </Link>
      )}
      {isShown && proposal && proposal.layout.kind !== "end voltage" && <Understood proposal={proposal} />}
      {isShown && status?.chart && <Plot chart={status.chart} />}
      <Row>
        <ActionButton small label={`Use selection as ${title}`} onClick={() => changeBinding(name, "bind")}>
          Use selection
        </ActionButton>
        {imports && (
          <ActionButton small label={`Import file as ${title}`} onClick={() => picker.current!.click()}>
            Import file
          </ActionButton>
        )}
        {status && (
          <ActionButton
            small
            appearance="subtle"
            label={`Clear the binding of ${title}`}
            onClick={() => changeBinding(name, "clear")}
          >
            Clear
          </ActionButton>
        )}
      </Row>
      {imports && (
        <input
          ref={picker}
          type="file"
          hidden
          accept=".csv,.txt,.tsv,.epw,.dat"
          onChange={({ target }) => {
            if (target.files?.[0]) void importFile(imports, target.files[0]);
            target.value = "";
          }}
        />
      )}
    </Card>
  );
}
