import { areaAddress, type Area } from "../../output/sheet-plan";
import { DEFINED_NAMES } from "../../input/tables";
import { AREA_PROPERTIES, areaOf, ExcelProblem, inExcel, isRefusal } from "./run";
import { queueSettingsRead } from "./settings";

export type BindingName = keyof typeof DEFINED_NAMES;
export type InputName = Exclude<BindingName, "result" | "fleetResult">;

export interface BoundRange {
  sheetId: string;
  sheetName: string;
  area: Area;
}

/** A name whose cells or sheet were deleted stays behind as #REF!. */
export type Binding = BoundRange | "deleted";
export type Bindings = Partial<Record<BindingName, Binding>>;

export interface SheetFacts {
  id: string;
  name: string;
  isVisible: boolean;
  /** Our names of which the sheet has its own copy, as a copied sheet does. Undefined until Excel has been asked. */
  copiedNames?: BindingName[];
}

/** The workbook's sheets, and where our defined names point. */
export interface Overview {
  sheets: SheetFacts[];
  bindings: Bindings;
  /** What each name that exists refers to, as the Name Manager shows it. */
  formulas: Partial<Record<BindingName, string>>;
}

export const BINDING_NAMES = Object.keys(DEFINED_NAMES) as BindingName[];

const NOTHING_KNOWN: Overview = { sheets: [], bindings: {}, formulas: {} };
const MOST_ROUNDS = 8;

let latest = NOTHING_KNOWN;

export function currentOverview(): Promise<Overview> {
  return inExcel(async (context) => (await withOverview(context)).overview);
}

/**
 * Reads the overview and the settings, and in the same request whatever `queueLoads` asks of the inputs.
 *
 * From nothing that takes three round trips: which names exist, where they point, and what is there. So it asks all
 * three at once, as if nothing had moved since last time, and asks again only if the answer shows otherwise.
 */
export async function withOverview<Loaded = undefined>(
  context: Excel.RequestContext,
  queueLoads?: (expected: Bindings) => Loaded,
): Promise<{ overview: Overview; loaded: Loaded }> {
  let expected = latest;
  let mayStartAfresh = expected !== NOTHING_KNOWN;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const takeSettings = queueSettingsRead(context);
    const takeOverview = queueOverview(context, expected);
    const loaded = queueLoads?.(expected.bindings) as Loaded;
    try {
      await context.sync();
    } catch (error) {
      // A name or a sheet that was expected may be gone.
      if (!mayStartAfresh || !isRefusal(error)) throw error;
      [expected, mayStartAfresh] = [NOTHING_KNOWN, false];
      continue;
    }
    takeSettings();
    const overview = takeOverview();
    const isWhole =
      overview.sheets.every((sheet) => sheet.copiedNames) &&
      Object.keys(overview.formulas).every((name) => name in overview.bindings);
    const isAsExpected = BINDING_NAMES.filter(isInput).every(
      (name) => JSON.stringify(overview.bindings[name]) === JSON.stringify(expected.bindings[name]),
    );
    if (isWhole && (isAsExpected || !queueLoads)) return { overview: (latest = overview), loaded };
    expected = overview;
  }
  throw new ExcelProblem("The workbook kept changing while it was read. Try again.");
}

/**
 * Excel gives a name's range only if the name is known to exist, and a sheet's own names only if the sheet is known.
 */
function queueOverview({ workbook }: Excel.RequestContext, expected: Overview): () => Overview {
  const sheets = workbook.worksheets.load(["items/id", "items/name", "items/visibility"]);
  const sheetNames = new Map(
    expected.sheets.map(({ id }) => [id, workbook.worksheets.getItem(id).names.load(["items/name", "items/scope"])]),
  );
  const names = BINDING_NAMES.map((name) => {
    const item = workbook.names.getItemOrNullObject(DEFINED_NAMES[name]).load("formula");
    const range = name in expected.formulas ? item.getRangeOrNullObject().untrack() : undefined;
    return { name, item, range: range?.load(["address", ...AREA_PROPERTIES]) };
  });

  return () => {
    const overview: Overview = {
      sheets: sheets.items.map(({ id, name, visibility }) => ({
        id,
        name,
        isVisible: visibility === "Visible",
        copiedNames: sheetNames.has(id) ? copiesAmong(sheetNames.get(id)!.items) : undefined,
      })),
      bindings: {},
      formulas: {},
    };
    for (const { name, item, range } of names.filter((each) => !each.item.isNullObject)) {
      overview.formulas[name] = item.formula;
      if (range) overview.bindings[name] = bindingOf(range, overview.sheets);
    }
    return overview;
  };
}

/** Excel on the web has listed the workbook's names among a sheet's (OfficeDev/office-js issue 1011). */
function copiesAmong(items: readonly Excel.NamedItem[]): BindingName[] {
  const own = items.filter(({ scope }) => scope === "Worksheet").map(({ name }) => name.toLowerCase());
  return BINDING_NAMES.filter((name) => own.includes(DEFINED_NAMES[name].toLowerCase()));
}

/** The range's address and area must be loaded. */
export function bindingOf(range: Excel.Range, sheets: readonly Pick<SheetFacts, "id" | "name">[]): Binding {
  if (range.isNullObject) return "deleted";
  const written = range.address.slice(0, range.address.lastIndexOf("!"));
  const sheetName = written.startsWith("'") ? written.slice(1, -1).replace(/''/g, "'") : written;
  const sheet = sheets.find(({ name }) => name === sheetName);
  return sheet ? { sheetId: sheet.id, sheetName, area: areaOf(range) } : "deleted";
}

export function isInput(name: BindingName): name is InputName {
  return name !== "result" && name !== "fleetResult";
}

export function rangeIn(bindings: Bindings, name: BindingName): BoundRange | undefined {
  const binding = bindings[name];
  return binding === "deleted" ? undefined : binding;
}

export function addressOf({ sheetName, area }: BoundRange): string {
  return `${sheetName}!${areaAddress(area)}`;
}

/** Two ranges with the same corner hold the same table, though it may have grown. */
export function cornerOf(range: BoundRange | undefined): string | undefined {
  return range && `${range.sheetId} ${range.area.row} ${range.area.column}`;
}
