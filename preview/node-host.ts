import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { Book, type SavedBook } from "./host/book";
import { Bridge, enforceApiLevel, EXCEL_API } from "./host/bridge";
import { captureAssociations, registerFormulas, type FormulaMetadata, type Implementations } from "./host/formulas";
import { gridlessUniver } from "./host/gridless";
import { ADDIN_FOLDER, OFFICE_JS_FOLDER } from "./server";

export interface NodeHost {
  /** The add-in's global scope, with `Excel` and `CustomFunctions` in it. */
  window: vm.Context;
  book: Book;
  bridge: Bridge;
  metadata: FormulaMetadata[];
  /** What the built functions.js associated, by id. */
  formulas: Implementations;
  close(): void;
}

/** The built functions.js on the real office.js in a bare Node context, with the stand-in behind it. */
export async function startNodeHost(saved?: SavedBook, excelApi = EXCEL_API): Promise<NodeHost> {
  const univer = gridlessUniver();
  const book = new Book(univer, saved);
  const bridge = new Bridge(book);
  bridge.excelApi = excelApi;
  const timers = new Set<NodeJS.Timeout>();
  const window = pageLikeContext(timers);
  bridge.install(window);

  runScript(window, path.join(OFFICE_JS_FOLDER, "office.js"));
  const formulas = captureAssociations(window);
  runScript(window, path.join(ADDIN_FOLDER, "functions.js"));
  await window.Office.onReady();
  enforceApiLevel(window);
  await bridge.ready;
  const metadata = JSON.parse(fs.readFileSync(path.join(ADDIN_FOLDER, "functions.json"), "utf8")).functions;
  registerFormulas(univer, metadata, formulas, new Map(), book.quirks);

  function close(): void {
    window.setTimeout = window.setInterval = () => 0;
    timers.forEach(clearTimeout);
    univer.dispose();
  }
  return { window, book, bridge, metadata, formulas, close };
}

/** Each file is compiled once, however many workbooks are opened. */
const scripts = new Map<string, vm.Script>();

function runScript(window: vm.Context, file: string): void {
  if (!scripts.has(file)) scripts.set(file, new vm.Script(fs.readFileSync(file, "utf8"), { filename: file }));
  scripts.get(file)!.runInContext(window);
}

/** As much of a page as office.js needs to load its own parts. */
function pageLikeContext(timers: Set<NodeJS.Timeout>): vm.Context {
  const ignore = (): void => undefined;
  const tracked = (start: typeof setInterval) => (callback: () => void, delay?: number) => {
    const timer = start(callback, delay);
    timers.add(timer);
    return timer;
  };
  const appendChild = (script: { src: string; onload?(): void; onerror?(): void }): void =>
    void setImmediate(() => {
      if (!script.src.startsWith(officeFolder) || script.src.includes("telemetry")) return script.onerror?.();
      runScript(window, script.src);
      script.onload?.();
    });
  const officeFolder = OFFICE_JS_FOLDER.split(path.sep).join("/");
  // An ordinary global object: with Node's usual one, each use of a global such as Math is slow.
  const window = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  Object.assign(window, {
    console,
    performance,
    setTimeout: tracked(setTimeout),
    setInterval: tracked(setInterval),
    clearTimeout,
    clearInterval,
    addEventListener: ignore,
    history: {},
    name: "",
    navigator: { userAgent: "node" },
    location: { href: "https://localhost/", protocol: "https:", search: "", hash: "" },
    document: {
      readyState: "complete",
      addEventListener: ignore,
      createElement: () => ({ setAttribute: ignore }),
      getElementById: () => ({}),
      getElementsByTagName: (tag: string) => [
        tag === "script" ? { src: `${officeFolder}/office.js` } : { appendChild },
      ],
    },
  });
  vm.runInContext("var window = this, self = this, top = this, parent = this;", window);
  return window;
}
