import { fail } from "./errors";

/** Univer's core shows no conditional formats. This records what the add-in asks for. */
export interface ConditionalRecord {
  address: string;
  Custom: { Rule: { Formula: string }; Format: { Font: { Bold: boolean; Color: string }; Fill: { Color: string } } };
}

/** Those of one range. `records` are its sheet's. */
export function conditionalFormats(records: ConditionalRecord[], address: string): object {
  return {
    ClearAll: () => void records.splice(0, records.length, ...records.filter((record) => record.address !== address)),
    Add(type: string): ConditionalRecord {
      if (type !== "Custom") fail("ApiNotFound", "The stand-in knows conditional formats by formula only.");
      const Custom = { Rule: { Formula: "" }, Format: { Font: { Bold: false, Color: "" }, Fill: { Color: "" } } };
      return records[records.push({ address, Custom }) - 1];
    },
  };
}
