import { Link, Text } from "@fluentui/react-components";
import { useRef, type ReactElement, type ReactNode } from "react";
import { TABLES, type InputTable } from "../../input/tables";
import { hasPointing } from "../../output/way-through";
import { changeBinding, importFile, insertBlankSheets, showCells, startPointing } from "../actions/sheets";
import { addressOf, type BindingName } from "../excel/overview";
import { shownStatus, usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Card, Hint, Row } from "./layout";
import { TableStatus } from "./TableStatus";

const RESULT_HELP = "Optional: its top left cell. Without it, the result goes on a new sheet.";

const CARDS: Record<BindingName, { title: string; holds: string }> = {
  ...TABLES,
  result: { title: "Result", holds: RESULT_HELP },
  fleetResult: { title: "Fleet result", holds: RESULT_HELP },
  map: { title: "Map", holds: "Rows of text and meaning: your answers about headings and words." },
};

interface Props {
  name: BindingName;
  /** In place of what the card says that the table holds. */
  holds?: string;
  /** What the job still lacks in the table. It stands in place of the tick. */
  lacks?: string;
  /** Above the buttons. */
  details?: ReactNode;
}

/** What one block is bound to, and whether it reads well. */
export function BindingCard({ name, holds = CARDS[name].holds, lacks, details }: Props): ReactElement {
  const state = usePaneState();
  const status = shownStatus(state, name);
  const picker = useRef<HTMLInputElement>(null);
  const { title } = CARDS[name];
  const imports = name in TABLES ? (name as InputTable) : undefined;
  const range = status?.range;
  return (
    <Card label={title}>
      <Row spread>
        <Text weight="semibold" style={{ flexGrow: 1 }}>
          {title}
        </Text>
        {range ? (
          <Link inline onClick={() => showCells({ sheet: range.sheetName, ...range.area }, range.area)}>
            <Text size={200}>{addressOf(range)}</Text>
          </Link>
        ) : (
          <Hint>{status ? "Deleted" : "Not bound"}</Hint>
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
      {(!status || status.isBlank) && (
        <Hint>
          {status && "It has no rows yet. "}
          {holds}
        </Hint>
      )}
      {status && lacks && <Hint caution>{lacks}</Hint>}
      {status && <TableStatus name={name} title={title} status={status} hidesSummary={lacks !== undefined} />}
      {details}
      <Row>
        <ActionButton small label={`Use selection as ${title}`} onClick={() => changeBinding(name, "bind")}>
          Use selection
        </ActionButton>
        {hasPointing(name) && (
          <ActionButton small label={`Point at it as ${title}`} onClick={() => startPointing(name)}>
            Point at it
          </ActionButton>
        )}
        {imports && (
          <ActionButton small label={`Import file as ${title}`} onClick={() => picker.current!.click()}>
            Import file
          </ActionButton>
        )}
        {imports && !range && (
          <ActionButton small label={`Blank sheet for ${title}`} onClick={() => insertBlankSheets([imports])}>
            Blank sheet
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
