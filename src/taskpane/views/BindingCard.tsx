import { Link, Text } from "@fluentui/react-components";
import { useRef, type ReactElement, type ReactNode } from "react";
import { TABLES, type InputTable } from "../../input/tables";
import { changeBinding, importFile, showCells } from "../actions/sheets";
import { addressOf, type BindingName } from "../excel/overview";
import { setState, shownStatus, usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Message } from "./Messages";
import { Plot } from "./Plot";
import { Questions } from "./Questions";
import { Understood } from "./Understood";
import { Card, Hint, Row } from "./layout";

const RESULT_HELP = "Optional: its top left cell. Without it, the result goes on a new sheet.";

const CARDS: Record<BindingName, { title: string; holds: string }> = {
  ...TABLES,
  result: { title: "Result", holds: RESULT_HELP },
  fleetResult: { title: "Fleet result", holds: RESULT_HELP },
  map: { title: "Map", holds: "Rows of text and meaning: your answers about headings and words." },
};

interface Props {
  name: BindingName;
  /** In place of what the card would say that it holds, or of its tick. */
  help?: string;
  /** More buttons. */
  children?: ReactNode;
}

/** What one block is bound to, and whether it reads well. */
export function BindingCard({ name, help, children }: Props): ReactElement {
  const state = usePaneState();
  const status = shownStatus(state, name);
  const proposal = status?.proposal;
  const isShown = state.shownTable === name;
  const toggle = isShown ? "Hide the columns" : "Show the columns";
  const picker = useRef<HTMLInputElement>(null);
  const { title, holds } = CARDS[name];
  const imports = name in TABLES ? (name as InputTable) : undefined;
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
      {(!status || help) && <Hint>{help ?? holds}</Hint>}
      {status?.isBlank && <Hint caution>It has its headings, but no rows yet.</Hint>}
      {proposal && <Questions proposal={proposal} />}
      {status?.summary && !help && (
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
        {children}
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
