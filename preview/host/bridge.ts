import { runBatch, type Session } from "./batch";
import { ExcelWorkbook } from "./workbook";
import type { Book } from "./book";
import type { SheetEvent } from "./events";
import type { Fault } from "./quirks";

/** The ExcelApi level that manifest.xml asks for. office.js refuses any call above it. */
export const EXCEL_API = "1.9";

// Desktop Excel's dispatch ids, and the message categories that office.js expects.
const EXECUTE_BATCH = 93;
const MESSAGE_EVENT = 33;
const FUNCTION_CALL = [1, 1000];
const WORKBOOK_EVENT = 65_536;

type Callback = (...values: unknown[]) => void;
export type FunctionResult = unknown | { code: number; message: string };

/** COM hands arrays over in this shape. */
function safeArray(items: unknown[]): { toArray(): unknown[] } {
  return { toArray: () => items };
}

/** Stands in for `window.external`, desktop Excel's native bridge, so that the real office.js runs unmodified. */
export class Bridge {
  /** Resolves when the custom-function runtime listens, which is later than `Office.onReady`. */
  readonly ready: Promise<void>;
  /** The page's background in Office's theme, as 0xRRGGBB. Without one, Office tells no theme. */
  themeBackground?: number;
  /** A newer Excel offers more, such as merged cells from 1.13 on. */
  excelApi = EXCEL_API;
  /** How many have arrived. On the web, each is a round trip over the network. */
  requests = 0;
  /** Asked before each request, by its number. */
  faultOf: (request: number) => Fault | undefined = () => undefined;
  private listener?: Callback;
  /** Requests are carried out in the order in which they arrive. */
  private lastRequest = Promise.resolve();
  private readonly calls = new Map<number, (result: FunctionResult) => void>();
  private readonly session: Session;

  constructor(book: Book) {
    let markReady: () => void;
    this.ready = new Promise((resolve) => (markReady = resolve));
    const customFunctions = {
      _SetOsfControlContainerReadyForCustomFunctions: () => markReady(),
      _GetEnabledFeatures: () => [],
      SetInvocationArrayResults: (results: [number, boolean, unknown, number][]) =>
        results.forEach(([id, succeeded, value, code]) =>
          this.calls.get(id)!(succeeded ? value : { code, message: value }),
        ),
    };
    const raise = ({ type, ...event }: SheetEvent): void => {
      // A recalculation tells its address from ExcelApi 1.11 on.
      const hasAddress = event.changeType || Number(this.excelApi.split(".")[1]) >= 11;
      const told = hasAddress ? event : { worksheetId: event.worksheetId };
      this.send([WORKBOOK_EVENT, type, "Workbook", JSON.stringify(told)]);
    };
    this.session = { book, workbook: new ExcelWorkbook(book, raise), customFunctions, references: new Map() };
  }

  /** Calls a formula through office.js's own queue, as Excel does. */
  call(id: string, values: unknown[]): Promise<FunctionResult> {
    const callId = this.calls.size + 1;
    return new Promise((resolve) => {
      this.calls.set(callId, resolve);
      this.send([...FUNCTION_CALL, "", JSON.stringify([callId, id, values, null, 0])]);
    });
  }

  /** Must run before office.js loads. */
  install(window: object): void {
    const context = {
      GetAppType: 1,
      GetSolutionRef: "lab-sizer",
      GetAppVersionMajor: 16,
      GetAppVersionMinor: 1,
      GetAppUILocale: "en-US",
      GetAppDataLocale: "en-US",
      GetDocUrl: "",
      GetAppCapabilities: 0,
      GetActivationMode: 1,
      GetControlIntegrationLevel: 1,
      GetSolutionToken: "",
      GetSettings: { Read: () => undefined, Write: () => undefined },
      GetSupportedMatrix: JSON.stringify({
        excelapi: this.excelApi,
        customfunctions: "1.9",
        customfunctionsruntime: "1.4",
        sharedruntime: "1.1",
      }),
      GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: this.themeBackground }),
    };
    const external = {
      // The last field is a bit mask: 1 for the shared runtime, 2 for custom functions.
      GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
      GetLoggingAllowed: () => false,
      GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
      RegisterEvent: (id: number, _target: string, listener: Callback, done: Callback) => {
        if (id === MESSAGE_EVENT) this.listener = listener;
        done(safeArray([0]));
      },
      Execute: (id: number, [request]: string[][], done: Callback) => {
        if (id !== EXECUTE_BATCH) throw new Error(`The stand-in has no dispatch id ${id}.`);
        const fault = this.faultOf(++this.requests);
        this.lastRequest = this.lastRequest.then(async () => {
          const response = await runBatch(this.session, request[4], fault);
          setTimeout(() => done(safeArray([0, 200, [], response])));
        });
      },
    };
    Object.assign(window, { external });
  }

  private send(message: unknown[]): void {
    this.listener?.(MESSAGE_EVENT, safeArray([safeArray([...message, "", false])]));
  }
}

/** Once office.js has loaded: makes it check every call against the bridge's `excelApi`. */
export function enforceApiLevel(window: object): void {
  (
    window as { OfficeExtension: { CommonUtility: Record<string, boolean> } }
  ).OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
}
