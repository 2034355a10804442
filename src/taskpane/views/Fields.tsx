import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

export function Fields({ children }: { children: ReactNode }): ReactElement {
  return (
    <div style={{ display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: "4px 8px" }}>{children}</div>
  );
}

interface Props {
  label: string;
  value?: string;
  onChange(text: string): void;
  /** What holds while it is blank. */
  otherwise?: string;
  /** With these, it is a list. */
  choices?: readonly string[];
}

export function TextField({ label, value = "", onChange, otherwise, choices }: Props): ReactElement {
  return (
    <Field label={label} size="small">
      {choices ? (
        <Select
          style={{ minWidth: 0 }}
          value={value}
          onChange={(_, data) => onChange(data.value)}
          select={{ style: { minWidth: 0 } }}
        >
          <option value="">{otherwise}</option>
          {/* A choice that the sheet has lost must stay visible, since it still holds. */}
          {[...new Set([...choices, value])].filter(Boolean).map((choice) => (
            <option key={choice} value={choice}>
              {choice}
            </option>
          ))}
        </Select>
      ) : (
        <Input
          style={{ minWidth: 0 }}
          value={value}
          placeholder={otherwise}
          onChange={(_, data) => onChange(data.value)}
          input={{ style: { minWidth: 0 } }}
        />
      )}
    </Field>
  );
}
