import { deserializeRangeWithSheet, RemoveDefinedNameMutation } from "@univerjs/engine-formula";
import type { Book } from "./book";
import { fail } from "./errors";
import { ExcelRange } from "./range";
import { ExcelWorksheet } from "./worksheet";

/** The workbook's defined names. */
export class ExcelNames {
  constructor(private readonly book: Book) {}

  get Items(): NamedItem[] {
    return this.book.workbook.getDefinedNames().map((defined) => new NamedItem(this.book, defined.getName()));
  }

  GetItem(name: string): NamedItem {
    return this.GetItemOrNullObject(name) ?? fail("ItemNotFound", `There is no name ${name}.`);
  }

  GetItemOrNullObject(name: string): NamedItem | null {
    return this.book.workbook.getDefinedName(name) ? new NamedItem(this.book, name) : null;
  }

  /** The active sheet's own name of that spelling counts too (OfficeDev/office-js issue 2875). */
  Add(name: string, target: string | ExcelRange): NamedItem {
    const { workbook } = this.book;
    const ofActiveSheet = this.book.extrasOf(workbook.getActiveSheet().getSheetId()).names;
    if (workbook.getDefinedName(name) || ofActiveSheet.includes(name))
      fail("ItemAlreadyExists", `There is a name ${name} already.`);
    workbook.insertDefinedName(
      name,
      typeof target === "string" ? referenceIn(target) : target.Address.replace(/([A-Z]+)(\d+)(?=:|$)/g, "$$$1$$$2"),
    );
    this.book.resolveLateName(name);
    return this.GetItem(name);
  }
}

function referenceIn(formula: string): string {
  return formula.startsWith("=") ? formula.slice(1) : fail("InvalidArgument", `${formula} is no formula.`);
}

class NamedItem {
  readonly Scope = "Workbook";

  constructor(
    private readonly book: Book,
    readonly Name: string,
  ) {}

  private get defined(): NonNullable<ReturnType<Book["workbook"]["getDefinedName"]>> {
    return this.book.workbook.getDefinedName(this.Name)!;
  }

  get Formula(): string {
    return this.defined.getFormulaOrRefString().replace(/^=?/, "=");
  }

  set Formula(formula: string) {
    this.defined.setRef(referenceIn(formula));
    this.book.resolveLateName(this.Name);
  }

  set Visible(isVisible: boolean) {
    this.book.hiddenNames[isVisible ? "delete" : "add"](this.Name);
  }

  Delete(): void {
    this.book.hiddenNames.delete(this.Name);
    // Excel leaves the name in the formulas that use it, where it gives #NAME?. Univer's own delete would write #REF!.
    const definition = Reflect.get(this.defined, "_definedNameParam");
    this.book.univer.syncExecuteCommand(RemoveDefinedNameMutation.id, {
      ...definition,
      unitId: this.book.workbook.getId(),
    });
    this.book.resolveLateName(this.Name);
  }

  GetRangeOrNullObject(): ExcelRange | null {
    if (this.Formula.includes("#REF!")) return null;
    const { sheetName, range } = deserializeRangeWithSheet(referenceIn(this.Formula));
    const sheet = this.book.findSheet(sheetName);
    return sheet ? ExcelRange.of(this.book, new ExcelWorksheet(this.book, sheet.getSheetId()), range) : null;
  }
}
