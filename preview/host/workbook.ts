import { CommandType, type IRange } from "@univerjs/core";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { sheetReference } from "../../src/input/block";
import type { Book } from "./book";
import { fail } from "./errors";
import { ExcelRange } from "./range";
import { ExcelWorksheet } from "./worksheet";

// Excel's object model as office.js addresses it: members carry their wire names.

type Raise = (type: number, worksheetId: string) => void;

const EVENT = { changed: 10, deleted: 15, calculated: 16 };
const CHANGES_CELLS = /^sheet\.mutation\.(set-range-values|insert-(row|col)|remove-(rows|col)|move-)/;
const DEFAULT_ROW_PIXELS = 20;

function rangeOn(book: Book, sheet: FWorksheet, range: IRange): ExcelRange {
  return ExcelRange.of(book, new ExcelWorksheet(book, sheet.getSheetId()), range);
}

export class ExcelWorkbook {
  readonly Worksheets: Worksheets;
  readonly Names: Names;
  readonly Settings: object;

  constructor(
    private readonly book: Book,
    raise: Raise,
  ) {
    this.Worksheets = new Worksheets(book, raise);
    this.Names = new Names(book);
    const setting = (key: string): object | null =>
      book.settings.has(key) ? { Key: key, Value: book.settings.get(key) } : null;
    this.Settings = {
      GetItemOrNullObject: setting,
      Add: (key: string, value: unknown) => book.settings.set(key, value) && setting(key),
    };
  }

  GetSelectedRange(): ExcelRange {
    const sheet = this.book.workbook.getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
    if (ranges.length > 1) fail("InvalidSelection", "The selection has several areas.");
    return rangeOn(this.book, sheet, (ranges[0] ?? sheet.getRange(0, 0)).getRange());
  }

  GetActiveCell(): ExcelRange {
    const sheet = this.book.workbook.getActiveSheet();
    return rangeOn(this.book, sheet, (sheet.getActiveCell() ?? sheet.getRange(0, 0)).getRange());
  }
}

class Worksheets {
  constructor(
    private readonly book: Book,
    private readonly raise: Raise,
  ) {}

  get Items(): ExcelWorksheet[] {
    return this.book.workbook.getSheets().map((sheet) => this.GetItem(sheet.getSheetId()));
  }

  GetItem(key: string): ExcelWorksheet {
    return new ExcelWorksheet(this.book, this.book.sheet(key).getSheetId());
  }

  Add(name: string): ExcelWorksheet {
    if (!/^(?!'|history$)[^\\/?*:[\]]{1,31}(?<!')$/i.test(name)) fail("InvalidArgument", `"${name}" is no sheet name.`);
    if (this.book.findSheet(name)) fail("ItemAlreadyExists", `There is a sheet "${name}" already.`);
    const { workbook } = this.book;
    const active = workbook.getActiveSheet();
    const sheet = workbook.create(name, 1000, 60, {
      sheet: { defaultRowHeight: DEFAULT_ROW_PIXELS, defaultColumnWidth: 64 },
    });
    workbook.setActiveSheet(active);
    return this.GetItem(sheet.getSheetId());
  }

  _RegisterDataChangedEvent(): void {
    this.onMutation(EVENT.changed, (id, isCalculated) => CHANGES_CELLS.test(id) && !isCalculated);
  }

  _RegisterCalculatedEvent(): void {
    this.onMutation(EVENT.calculated, (id, isCalculated) => CHANGES_CELLS.test(id) && isCalculated);
  }

  _RegisterDeletedEvent(): void {
    this.onMutation(EVENT.deleted, (id) => id === "sheet.mutation.remove-sheet");
  }

  private onMutation(event: number, matches: (id: string, isCalculated: boolean) => boolean): void {
    const { univer } = this.book;
    univer.addEvent(univer.Event.CommandExecuted, ({ id, type, params, options }) => {
      const sheetId = (params as { subUnitId?: string } | undefined)?.subUnitId;
      if (type === CommandType.MUTATION && sheetId && matches(id, options?.fromFormula === true))
        setTimeout(() => this.raise(event, sheetId));
    });
  }
}

class Names {
  constructor(private readonly book: Book) {}

  GetItemOrNullObject(name: string): object | null {
    const { book } = this;
    const defined = book.workbook.getDefinedName(name);
    if (!defined) return null;
    return {
      Name: name,
      Delete: () => defined.delete(),
      GetRangeOrNullObject() {
        const reference = defined.getFormulaOrRefString().replace(/^=/, "");
        if (reference.includes("#REF!")) return null;
        const { sheetName, range } = deserializeRangeWithSheet(reference);
        const sheet = book.findSheet(sheetName);
        return sheet ? rangeOn(book, sheet, range) : null;
      },
    };
  }

  Add(name: string, range: ExcelRange): object | null {
    if (this.book.workbook.getDefinedName(name)) fail("ItemAlreadyExists", `There is a name ${name} already.`);
    const absolute = range.localAddress.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
    this.book.workbook.insertDefinedName(name, sheetReference(range.Worksheet.Name, absolute));
    return this.GetItemOrNullObject(name);
  }
}
