import type { Look, SheetPlan } from "../../output/sheet-plan";
import { padded } from "../../output/table";
import type { FreeName } from "../../output/templates/common";
import { setName, type BindingName } from "./bindings";
import { writeCells, type Content } from "./cells";
import { bandsOf, inExcel, rangeOf } from "./run";
import { writeChart } from "./write-chart";

const LOOKS_A_REQUEST = 300;
const ALIGNMENTS = { left: "Left", right: "Right", center: "Center" } as const;

export function freeSheetNames(): Promise<FreeName> {
  return inExcel(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    const taken = new Set(sheets.items.map((sheet) => sheet.name.toLowerCase()));
    return (wished) => {
      let name = wished;
      for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wished} (${copy})`;
      return name;
    };
  });
}

/** Adds new sheets, binds their blocks, and shows the first. On a failure the half-made sheets are taken away. */
export function writeSheets(plans: readonly SheetPlan[], { show = true } = {}): Promise<void> {
  return inExcel(async (context) => {
    const sheets: Excel.Worksheet[] = [];
    try {
      // All must exist before a formula refers to one of them.
      for (const { name } of plans) {
        const sheet = context.workbook.worksheets.add(name);
        await context.sync();
        sheets.push(sheet);
      }
      for (const [index, plan] of plans.entries()) await fill(sheets[index], plan);
    } catch (error) {
      sheets.forEach((sheet) => sheet.delete());
      await context.sync().catch(() => undefined);
      throw error;
    }
    for (const [index, { bindings }] of plans.entries()) {
      for (const [name, area] of Object.entries(bindings))
        await setName(context, name as BindingName, rangeOf(sheets[index], area));
    }
    if (!show) return;
    sheets[0].activate();
    sheets[0].getRangeByIndexes(0, 0, 1, 1).select();
    await context.sync();
  });
}

async function fill(sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  const { values, looks, columnWidths, rowHeights, charts, print } = plan;
  // A character of the default font is 7 pixels, a column has 5 of padding, and a pixel is 0.75 points.
  columnWidths.forEach(
    (characters, column) => (sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = (characters * 7 + 5) * 0.75),
  );
  if (looks.length > 0) sheet.showGridlines = false;
  const contents = padded<Content>(
    values.map((row) => row.map((value) => (value === "" ? null : value))),
    null,
  );
  if (contents.length > 0)
    await writeCells(sheet, { row: 0, column: 0, rows: contents.length, columns: contents[0].length }, contents);

  for (const band of looks.flatMap((look) =>
    look.format ? bandsOf(look).map((area) => ({ ...look, ...area })) : [],
  )) {
    rangeOf(sheet, band).numberFormat = Array(band.rows).fill(Array(band.columns).fill(band.format));
    if (band.rows > LOOKS_A_REQUEST) await sheet.context.sync();
  }
  for (const [index, look] of looks.filter(({ style }) => style).entries()) {
    applyLook(rangeOf(sheet, look), look);
    if ((index + 1) % LOOKS_A_REQUEST === 0) await sheet.context.sync();
  }
  for (const [row, points] of rowHeights) sheet.getRangeByIndexes(row, 0, 1, 1).format.rowHeight = points;
  await sheet.context.sync();

  for (const chart of charts) await writeChart(sheet, chart);
  if (!print) return;
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  sheet.pageLayout.setPrintArea(sheet.getRangeByIndexes(0, 0, print.rows, columnWidths.length));
  for (const row of print.breaksBefore) sheet.horizontalPageBreaks.add(sheet.getRangeByIndexes(row, 0, 1, 1));
  await sheet.context.sync();
}

function applyLook(range: Excel.Range, { style = {}, merge, rows, columns }: Look): void {
  const { font, fill: background, borders } = range.format;
  if (merge) range.merge();
  if (style.bold) font.bold = true;
  if (style.size) font.size = style.size;
  if (style.colour) font.color = style.colour;
  if (style.fill) background.color = style.fill;
  if (style.align) range.format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.wrap) range.format.wrapText = true;

  const colour = style.box ?? style.rule;
  if (!colour) return;
  const { edgeBottom, edgeTop, edgeLeft, edgeRight, insideHorizontal, insideVertical } = Excel.BorderIndex;
  const rules = rows > 1 ? [edgeBottom, insideHorizontal] : [edgeBottom];
  const sides = [edgeTop, edgeLeft, edgeRight, ...(columns > 1 ? [insideVertical] : [])];
  for (const edge of style.box ? [...rules, ...sides] : rules) {
    const border = borders.getItem(edge);
    border.style = "Continuous";
    border.color = colour;
  }
}
