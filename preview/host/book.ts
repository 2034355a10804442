import type { ICellData, IWorkbookData, Nullable, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { FormulaCalculationTriggerService, FormulaDataModel, IFunctionService } from "@univerjs/engine-formula";
import "@univerjs/engine-formula/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import type { ChartRecord } from "./chart";
import type { ConditionalRecord } from "./conditional-formats";
import { fail } from "./errors";
import { Quirks } from "./quirks";

/** What Excel keeps for a sheet and Univer does not. */
export interface SheetExtras {
  isProtected: boolean;
  /** Names that are the sheet's own, as a copied sheet has them. */
  names: string[];
  charts: ChartRecord[];
  conditionalFormats: ConditionalRecord[];
  page: {
    zoom?: object;
    printArea?: string;
    orientation?: string;
    titleRows?: string;
    footer?: object;
    breaksBefore: number[];
  };
}

/** A workbook as the preview saves and opens it. */
export interface SavedBook {
  sheets: Pick<IWorkbookData, "sheetOrder" | "sheets" | "styles">;
  names: Record<string, string>;
  /** Those of them that the Name Manager does not show. */
  hiddenNames?: string[];
  settings: Record<string, unknown>;
}

/** The open workbook: Univer holds the cells and the names, and this holds the rest. */
export class Book {
  readonly univer: FUniver;
  readonly workbook: FWorkbook;
  readonly settings: Map<string, unknown>;
  readonly hiddenNames: Set<string>;
  readonly quirks = new Quirks();
  // The page wires these two to the grid.
  isEditing = (): boolean => false;
  scrollTo: (row: number, column: number) => void = () => undefined;
  private readonly extras = new Map<string, SheetExtras>();

  private readonly formulaData: FormulaDataModel;
  private readonly parsedFormulas: { clearCompiled(): void };
  private readonly trigger: FormulaCalculationTriggerService;

  constructor(engine: Univer, saved?: SavedBook) {
    this.univer = FUniver.newAPI(engine);
    this.workbook = this.univer.createWorkbook({ ...saved?.sheets, defaultStyle: { ff: "Calibri", fs: 11 } });
    for (const [name, reference] of Object.entries(saved?.names ?? {}))
      this.workbook.insertDefinedName(name, reference);
    this.hiddenNames = new Set(saved?.hiddenNames);
    this.settings = new Map(Object.entries(saved?.settings ?? {}));
    const injector = engine.__getInjector();
    this.formulaData = injector.get(FormulaDataModel);
    this.trigger = injector.get(FormulaCalculationTriggerService);
    // Univer does not export its cache.
    this.parsedFormulas = Reflect.get(injector.get(IFunctionService), "_cacheService");
  }

  /** Univer calculates in the background, some time after an edit. This waits until no calculation is due or running. */
  async calculated(): Promise<void> {
    // Univer's own wait does not know of a calculation that is due but has not started.
    const has = (field: string): boolean => Boolean(Reflect.get(this.trigger, field));
    while (!has("_disposed") && (has("_timer") || has("_executionInProgress")))
      await new Promise((resolve) => setTimeout(resolve, 2));
  }

  /** Excel resolves a name again when it is defined, moved or deleted. Univer would keep what it had parsed. */
  resolveLateName(name: string): void {
    const formulas = Object.values(this.formulaData.getFormulaData()[this.workbook.getId()] ?? {});
    if (!JSON.stringify(formulas).includes(name)) return;
    this.parsedFormulas.clearCompiled();
    this.univer.getFormula().executeCalculation();
  }

  /** As Excel does while another workbook has the focus. */
  needFocus(): void {
    if (!this.quirks.hasFocus) fail("InvalidSelection", "The current selection is invalid for this operation.");
  }

  spilledCell(sheetId: string, row: number, column: number): Nullable<ICellData> {
    return this.formulaData.getArrayFormulaCellData()[this.workbook.getId()]?.[sheetId]?.[row]?.[column];
  }

  /** By id or, in any letter case, by name. */
  findSheet(key: string): FWorksheet | undefined {
    return this.workbook
      .getSheets()
      .find((sheet) => sheet.getSheetId() === key || sheet.getSheetName().toLowerCase() === key.toLowerCase());
  }

  sheet(key: string): FWorksheet {
    return this.findSheet(key) ?? fail("ItemNotFound", `There is no sheet ${key}.`);
  }

  extrasOf(key: string): SheetExtras {
    const id = this.sheet(key).getSheetId();
    if (!this.extras.has(id))
      this.extras.set(id, {
        isProtected: false,
        names: [],
        charts: [],
        conditionalFormats: [],
        page: { breaksBefore: [] },
      });
    return this.extras.get(id)!;
  }

  save(): SavedBook {
    const { sheetOrder, sheets, styles } = this.workbook.save();
    const names = this.workbook.getDefinedNames().map((name) => [name.getName(), name.getFormulaOrRefString()]);
    return {
      sheets: { sheetOrder, sheets, styles },
      names: Object.fromEntries(names),
      hiddenNames: [...this.hiddenNames],
      settings: Object.fromEntries(this.settings),
    };
  }
}
