import type { Univer } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import type { Value } from "./cell-values";
import type { Quirks } from "./quirks";
import { supportSpillReferences } from "./spill-references";
import { Streams } from "./streams";

/** An entry of functions.json. */
export interface FormulaMetadata {
  id: string;
  name: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean; dimensionality?: string }[];
  options?: { stream?: boolean };
}

export type Implementations = Record<string, (...values: unknown[]) => Value | Value[][]>;

/** The latest error message of each cell, by `messageKey`. */
export type Messages = Map<string, string>;

export function messageKey(sheetId: string | null | undefined | void, row: number, column: number): string {
  return `${sheetId}:${row}:${column}`;
}

/** Catches what functions.js associates, and still hands it on to office.js. */
export function captureAssociations(window: object): Implementations {
  const runtime = (
    window as { CustomFunctions: { associate(id: string, implementation: Implementations[string]): void } }
  ).CustomFunctions;
  const associate = runtime.associate.bind(runtime);
  const implementations: Implementations = {};
  runtime.associate = (id, implementation) => associate(id, (implementations[id] = implementation));
  return implementations;
}

/** Makes the LAB formulas Univer's own. They are called directly: office.js's queue answers only twice a second. */
export function registerFormulas(
  univer: Univer,
  formulas: FormulaMetadata[],
  implementations: Implementations,
  messages: Messages,
  quirks: Quirks,
): void {
  supportSpillReferences(univer);
  const injector = univer.__getInjector();
  const streams = new Streams(univer);
  injector
    .get(IFunctionService)
    .registerExecutors(
      ...formulas.map((formula) => new LabFunction(formula, implementations, messages, quirks, streams)),
    );
  injector.get(IDescriptionService).registerDescriptions(
    formulas.map(({ name, description, parameters }) => ({
      functionName: `LAB.${name}`,
      functionType: FunctionType.User,
      description,
      abstract: description,
      functionParameter: parameters.map((parameter) => ({
        name: parameter.name,
        detail: parameter.description,
        example: "",
        require: parameter.optional ? 0 : 1,
        repeat: 0,
      })),
    })),
  );
}

/** A Mac shows no more of an error's message (OfficeDev/office-js issue 4133). */
const MESSAGE_CHARACTERS = 255;

/** Arrays that a LAB formula returned, to tell them when they arrive as an argument. */
const results = new WeakSet<BaseValueObject>();

class LabFunction extends BaseFunction {
  constructor(
    private readonly formula: FormulaMetadata,
    private readonly implementations: Implementations,
    private readonly messages: Messages,
    private readonly quirks: Quirks,
    private readonly streams: Streams,
  ) {
    super(`LAB.${formula.name}`);
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    const { id, parameters } = this.formula;
    const key = messageKey(this.subUnitId, this.row, this.column);
    const refuse = (type: ErrorType, message: string): BaseValueObject => {
      this.messages.set(key, message.slice(0, MESSAGE_CHARACTERS));
      return ErrorValueObject.create(type);
    };
    const { unknownFormulas, blankArgument, mostArgumentCells, nestsFirstValueOnly, spills } = this.quirks;
    if (unknownFormulas.has(id)) return ErrorValueObject.create(ErrorType.NAME);
    if (
      given.length > parameters.length ||
      given.length < parameters.filter((parameter) => !parameter.optional).length
    ) {
      return refuse(
        ErrorType.VALUE,
        `${this.name} takes ${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")}.`,
      );
    }
    const grids = given.map((value) => {
      const grid = value.isArray() ? (value as ArrayValueObject).getArrayValue() : [[value]];
      return nestsFirstValueOnly && results.has(value) ? [[grid[0][0]]] : grid;
    });
    if (grids.reduce((cells, grid) => cells + grid.length * grid[0].length, 0) > mostArgumentCells)
      return ErrorValueObject.create(ErrorType.CALC);
    // Excel does not call a function whose argument holds an error.
    const error = grids.flat(2).find((value) => value?.isError());
    if (error) return error;

    const values = parameters.map(({ dimensionality }, index) => {
      if (!given[index] || given[index].isNull()) return null;
      const grid = grids[index].map((row) =>
        Array.from(row, (value) => (!value || value.isNull() ? blankArgument : value.getValue())),
      );
      return dimensionality === "matrix" || grid.flat().length > 1 ? grid : grid[0][0];
    });
    try {
      this.messages.delete(key);
      const implementation = this.implementations[id];
      const returned = this.formula.options?.stream
        ? this.streams.latest(id, implementation, values)
        : implementation(...values, { functionName: id });
      const result = toValueObject(spills || !Array.isArray(returned) ? returned : returned[0][0]);
      if (result.isArray()) results.add(result);
      return result;
    } catch (thrown) {
      const { code, message } = thrown as { code?: string; message: string };
      return refuse(code === ErrorType.NA ? ErrorType.NA : ErrorType.VALUE, message);
    }
  }
}

function toValueObject(result: Value | Value[][]): BaseValueObject {
  if (typeof result === "number") return NumberValueObject.create(result);
  if (typeof result === "string") return StringValueObject.create(result);
  if (typeof result === "boolean") return BooleanValueObject.create(result);
  const calculateValueList = Array.from(result, (row) => Array.from(row, toValueObject));
  return ArrayValueObject.create({
    calculateValueList,
    rowCount: result.length,
    columnCount: result[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}
