import { Field, Input, Select, Text } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { headingsOf, type Form } from "../../input/forms";
import { INPUT_TABLES, TABLES } from "../../input/tables";
import { VERSION } from "../../version";
import { insertExampleFormula } from "../actions/sheets";
import { changeSettings } from "../actions/task";
import type { ThemeChoice } from "../excel/settings";
import { FORMULA_EXAMPLES } from "../formula-examples";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Card, Cards, Hint, Row, Section } from "./layout";
import { Message } from "./Messages";
import { SelfCheck } from "./SelfCheck";

/** An entry of functions.json, so that the pane and Excel show the same help. */
interface FormulaHelp {
  name: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean }[];
}

const THEMES: Record<ThemeChoice, string> = {
  auto: "Follow Office",
  light: "Light",
  dark: "Dark",
  contrast: "High contrast",
};

export function HelpView(): ReactElement {
  const { theme } = usePaneState().settings;
  const [formulas, setFormulas] = useState<FormulaHelp[] | "failed">([]);
  const [search, setSearch] = useState("");
  useEffect(() => {
    fetch("functions.json")
      .then((response) => response.json())
      .then(
        ({ functions }) => setFormulas(functions),
        () => setFormulas("failed"),
      );
  }, []);
  const matches = ({ name, description }: FormulaHelp): boolean =>
    `LAB.${name} ${description}`.toLowerCase().includes(search.trim().toLowerCase());
  return (
    <>
      <Field label="Theme" orientation="horizontal">
        <Select value={theme} onChange={(_, { value }) => changeSettings(() => ({ theme: value as ThemeChoice }))}>
          {Object.entries(THEMES).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
      <SelfCheck />
      <StandardForms />
      <Section title="Formulas">
        <Input
          type="search"
          aria-label="Search the formulas"
          placeholder="Search"
          value={search}
          onChange={(_, { value }) => setSearch(value)}
        />
        {formulas === "failed" ? (
          <Message
            intent="error"
            text="The formula help could not be loaded. Check the connection, and open this tab again."
          />
        ) : (
          <>
            <div role="status">
              {formulas.length > 0 && !formulas.some(matches) && (
                <Hint>No formula has "{search.trim()}" in its name or its description. Try a shorter word.</Hint>
              )}
            </div>
            <Cards>
              {formulas.filter(matches).map((formula) => (
                <FormulaCard key={formula.name} {...formula} />
              ))}
            </Cards>
          </>
        )}
      </Section>
      <Hint>
        LAB Sizer {VERSION}. Method: IEEE 485, IEEE 1115, and Ribič et al., Energies 2019, 12, 4400. It sends no
        workbook data anywhere.
      </Hint>
    </>
  );
}

function StandardForms(): ReactElement {
  return (
    <details>
      <summary>Standard forms</summary>
      <Hint>A table under these headings is read with no guess. Point at it writes one from any other layout.</Hint>
      {INPUT_TABLES.flatMap((name): readonly Form[] => TABLES[name].forms).map((form) => (
        <Hint key={form.title}>
          <b>{form.title}</b>: {headingsOf(form).join(" | ")}
        </Hint>
      ))}
    </details>
  );
}

function FormulaCard({ name, description, parameters }: FormulaHelp): ReactElement {
  const example = FORMULA_EXAMPLES[name];
  return (
    <Card label={`LAB.${name}`}>
      <Row spread>
        <Text weight="semibold">LAB.{name}</Text>
        <ActionButton small label={`Insert LAB.${name}`} onClick={() => insertExampleFormula(example)}>
          Insert
        </ActionButton>
      </Row>
      <Text size={200}>{description}</Text>
      <Text size={200} font="monospace">
        {example}
      </Text>
      <details>
        <summary>
          <Text size={200}>Arguments</Text>
        </summary>
        {parameters.map((parameter) => (
          <Hint key={parameter.name}>
            <b>{parameter.optional ? `[${parameter.name}]` : parameter.name}</b>: {parameter.description}
          </Hint>
        ))}
      </details>
    </Card>
  );
}
