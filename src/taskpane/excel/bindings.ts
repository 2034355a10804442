import type { SheetCell } from "../../input/block";
import type { Area } from "../../output/sheet-plan";
import { DEFINED_NAMES } from "../../study/blocks";
import { AREA_PROPERTIES, areaOf, inExcel, rangeOf } from "./run";

export type BindingName = keyof typeof DEFINED_NAMES;

export interface BoundRange {
  sheetId: string;
  sheetName: string;
  area: Area;
}

/** A name whose cells or sheet were deleted stays behind as #REF!. */
export type Binding = BoundRange | "deleted";
export type Bindings = Partial<Record<BindingName, Binding>>;

const ALL = Object.keys(DEFINED_NAMES) as BindingName[];

export async function findBindings(context: Excel.RequestContext): Promise<Bindings> {
  const items = ALL.map((name) => context.workbook.names.getItemOrNullObject(DEFINED_NAMES[name]).load("name"));
  await context.sync();
  const ranges = items.map((item) =>
    item.isNullObject ? undefined : item.getRangeOrNullObject().load(AREA_PROPERTIES),
  );
  await context.sync();
  const sheets = ranges.map((range) =>
    range && !range.isNullObject ? range.worksheet.load(["id", "name"]) : undefined,
  );
  await context.sync();

  const bindings: Bindings = {};
  ALL.forEach((name, index) => {
    const [range, sheet] = [ranges[index], sheets[index]];
    if (range) bindings[name] = sheet ? { sheetId: sheet.id, sheetName: sheet.name, area: areaOf(range) } : "deleted";
  });
  return bindings;
}

export function currentBindings(): Promise<Bindings> {
  return inExcel(findBindings);
}

/** Points a defined name at a range, or removes it. */
export async function setName(context: Excel.RequestContext, name: BindingName, range?: Excel.Range): Promise<void> {
  const old = context.workbook.names.getItemOrNullObject(DEFINED_NAMES[name]).load("name");
  await context.sync();
  if (!old.isNullObject) old.delete();
  if (range) context.workbook.names.add(DEFINED_NAMES[name], range);
  await context.sync();
}

export function bindSelection(name: BindingName): Promise<BoundRange> {
  return inExcel(async (context) => {
    // Loaded first, so that a selection of several areas fails while the old binding still stands.
    const selection = context.workbook.getSelectedRange().load(AREA_PROPERTIES);
    const sheet = selection.worksheet.load(["id", "name"]);
    await context.sync();
    await setName(context, name, selection);
    return { sheetId: sheet.id, sheetName: sheet.name, area: areaOf(selection) };
  });
}

export function unbind(name: BindingName): Promise<void> {
  return inExcel((context) => setName(context, name));
}

export function goTo({ sheet: sheetName, row, column }: SheetCell, size = { rows: 1, columns: 1 }): Promise<void> {
  return inExcel(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    sheet.activate();
    rangeOf(sheet, { row, column, rows: size.rows, columns: size.columns }).select();
    await context.sync();
  });
}
