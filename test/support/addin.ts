import { errorsDuring } from "../../src/error-relay";

/**
 * Call at the top of a test file. `LAB.KT(…)` then runs the built functions.js on the real office.js, with arguments
 * shaped as Excel shapes them. `LAB.host` is the stand-in. Under `npm run test:unit` it runs the source instead.
 */
export function useAddin() {
  const LAB = {};
  beforeAll(async () => {
    LAB.host = globalThis.FROM_SOURCE
      ? await sourceHost()
      : await (await import("../../preview/node-host")).startNodeHost();
    if (LAB.host.window) shareErrorRelay(LAB.host.window);
    for (const { id, parameters } of LAB.host.metadata) {
      // The clone brings arrays out of the add-in's own realm.
      LAB[id] = (...values) => JSON.parse(JSON.stringify(LAB.host.formulas[id](...asExcelPasses(parameters, values))));
    }
  });
  afterAll(() => LAB.host.close());
  return LAB;
}

/** In Excel, formulas and pane have one global scope. Here the built formulas have their own. */
export function shareErrorRelay(window) {
  window.labSizerOnError = (message) => globalThis.labSizerOnError?.(message);
  window.labSizerStamps = globalThis.labSizerStamps = { watchers: new Set() };
}

/** The formulas as their source has them, with as much of Excel as their errors need. */
async function sourceHost() {
  globalThis.CustomFunctions = {
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    Error: class extends Error {
      constructor(code, message) {
        super(message);
        this.code = code;
      }
    },
  };
  const entries = Object.entries(await import("../../src/functions/functions")).map(([name, formula]) => [
    name.toUpperCase(),
    formula,
  ]);
  const metadata = entries.map(([id, formula]) => ({ id, parameters: Array(formula.length).fill({}) }));
  return { formulas: Object.fromEntries(entries), metadata, close: () => undefined };
}

export function asExcelPasses(parameters, values) {
  return parameters.map(({ dimensionality }, index) => {
    const value = values[index] ?? null;
    return dimensionality === "matrix" && value !== null && !Array.isArray(value) ? [[value]] : value;
  });
}

/** What a failing formula shows: "#VALUE! message". */
export function errorOf(calculate) {
  try {
    return `no error, but ${JSON.stringify(calculate()).slice(0, 200)}`;
  } catch (error) {
    return `${error.code} ${error.message}`;
  }
}

/** The message of a failing formula in full, as the pane explains it. */
export async function wholeMessageOf(calculate) {
  return (await errorsDuring(async () => void errorOf(calculate)))[0];
}

/** A result block by symbol, with its warnings. */
export function bySymbol(rows) {
  const warnings = rows.flatMap(([text]) => (text.startsWith("Warning: ") ? [text] : []));
  return { ...Object.fromEntries(rows.map(([, symbol, value]) => [symbol, value])), warnings: warnings.join("\n") };
}

export function pick(object, ...keys) {
  return keys.map((key) => object[key]);
}
