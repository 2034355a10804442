import * as v from "valibot";
import { GENERAL } from "../../output/table";
import { fingerprint } from "../../input/fingerprint";
import { JOB_NAMES } from "../../study/job-names";
import type { Settings } from "./settings";

// The stored settings may have been damaged or edited. Each field falls back by itself, so it costs no other field.
// A field that this version does not know passes through, since a co-author's version may need it.

export const FORMAT_VERSION = 2;

const SHEET_COLUMNS = 2 ** 14;

function orNone<Schema extends v.GenericSchema>(
  schema: Schema,
): v.SchemaWithFallback<v.OptionalSchema<Schema, undefined>, undefined> {
  return v.fallback(v.optional(schema), undefined);
}

/** Leaves out the items that are damaged. */
function listOf<Item>(item: v.GenericSchema<unknown, Item>): v.GenericSchema<unknown, Item[]> {
  const good = (items: unknown[]): Item[] =>
    items.flatMap((each) => {
      const { success, output } = v.safeParse(item, each);
      return success ? [output] : [];
    });
  return v.pipe(v.array(v.unknown()), v.transform(good));
}

const text = v.fallback(v.string(), "");
const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const target = v.picklist(["result", "fleetResult"]);
const content = v.union([
  v.string(),
  v.pipe(v.number(), v.finite()),
  v.boolean(),
  v.object({ formula: v.pipe(v.string(), v.startsWith("=")) }),
]);

const version = { columns: v.pipe(index, v.maxValue(SHEET_COLUMNS)), rows: v.array(v.string()) };
const written = orNone(v.object({ ...version, unfinished: orNone(listOf(v.object(version))) }));

/** It is written into cells by position, so it is whole or not used at all. */
const undo = v.pipe(
  v.object({
    target,
    written,
    keptId: v.nullish(v.string()),
    contents: v.array(v.array(v.nullable(content))),
    formats: v.array(v.array(v.nullable(v.string()))),
  }),
  v.check(({ contents, formats }) => {
    const columns = contents[0]?.length;
    const isRectangle = [...contents, ...formats].every(({ length }) => length === columns);
    return columns > 0 && isRectangle && formats.length === contents.length;
  }),
);

const keptCell = v.object({
  row: index,
  column: index,
  content,
  format: v.fallback(v.string(), GENERAL),
  isUnsure: v.optional(v.pipe(v.unknown(), v.transform(Boolean))),
});

/** Without its id or its sheet, a record finds no anchors. Restore then gives the text of its cells. */
const keptFields = v.looseObject({
  id: text,
  sheetName: text,
  time: orNone(v.number()),
  cells: v.array(v.fallback(v.nullable(keptCell), null)),
  cover: orNone(v.object({ target, row: index, column: index, written })),
  isTextOnly: orNone(v.boolean()),
});

const kept = v.pipe(
  keptFields,
  v.transform((record) => ({ ...record, id: record.id || fingerprint(record.cells) })),
);

const titleBlock = v.looseObject({
  project: text,
  substation: text,
  documentNumber: orNone(v.string()),
  revision: orNone(v.string()),
  change: orNone(v.string()),
  madeBy: text,
  checkedBy: text,
  approvedBy: orNone(v.string()),
  scope: orNone(v.string()),
  assumptions: orNone(v.string()),
  references: orNone(v.string()),
});

const revision = v.object({
  revision: v.string(),
  date: text,
  change: text,
  madeBy: text,
  checkedBy: text,
  approvedBy: text,
});

const said = v.object({ under: v.optional(v.string()), unit: v.optional(v.string()), typed: v.optional(v.string()) });
const pointed = v.object({
  sheetId: v.string(),
  source: v.object({ sheetId: v.string(), row: index, column: index }),
  form: text,
  steps: v.fallback(v.array(v.record(v.string(), said)), []),
});

const settings = v.looseObject({
  formatVersion: v.fallback(v.number(), FORMAT_VERSION),
  job: orNone(v.picklist(JOB_NAMES)),
  titleBlock: v.fallback(titleBlock, () => v.parse(titleBlock, {})),
  revisions: orNone(listOf(revision)),
  theme: v.fallback(v.picklist(["auto", "light", "dark", "contrast"]), "auto"),
  ownSheets: v.fallback(listOf(v.string()), []),
  written: v.fallback(v.looseObject({ result: written, fleetResult: written }), {}),
  undo: orNone(undo),
  kept: orNone(listOf(kept)),
  confirmed: orNone(v.record(v.string(), text)),
  pointed: orNone(v.record(v.string(), orNone(pointed))),
});

/** Format 2 adds the job, the revisions and more of the title block. Each may be absent, so nothing is converted. */
function migrated(stored: Settings): Settings {
  return { ...stored, formatVersion: FORMAT_VERSION };
}

/** Never throws. Of a later format, only the version is read. */
export function parseSettings(json: string): Settings {
  try {
    const stored = v.parse(settings, JSON.parse(json));
    const { formatVersion } = stored;
    return formatVersion > FORMAT_VERSION ? v.parse(settings, { formatVersion }) : migrated(stored);
  } catch {
    return v.parse(settings, {});
  }
}
