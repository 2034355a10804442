import { listed, quote } from "../input/block";
import { peek } from "../input/contents";
import { columnsMeaning, type Proposal } from "../input/proposal";
import type { CatalogueRow } from "../input/read/catalogue";
import { Parameters } from "../input/read/parameters";
import type { ParameterSymbol } from "../input/values/parameter-list";
import { MINUTES } from "../input/values/ranges";
import type { BlockName } from "../input/tables";
import { EXAMPLE_CATALOGUE, EXAMPLE_MINUTES, EXAMPLES, SAMPLE_FLEET, SAMPLE_LOADS } from "./examples";
import type { Sources } from "./sources";

// The templates are filled with the paper's loads, prices and weather. They are recognised by their values, so every
// door knows them, and a value stops being a sample the moment that it is replaced.

/** What is left of the samples in each block, in words. */
export type Samples = Partial<Record<BlockName | "fleet", string>>;

/** No real study has these figures by chance. */
const TELLING: ParameterSymbol[] = ["I_R", "H_ext", "H_adj"];
/** A real price may equal one of these round ones. Two of them together are samples. */
const MAINTENANCE_PRICES: ParameterSymbol[] = ["C_ins", "C_rev", "C_ct"];
/** Fewer of the catalogue's rows could agree with the samples by chance. */
const FEWEST_SAMPLE_CELLS = 3;

export function sampleSymbols(parameters: Parameters): ParameterSymbol[] {
  const isSample = (symbol: ParameterSymbol): boolean =>
    Object.values(EXAMPLES).some((example) => example.parameters[symbol] === parameters.optional(symbol));
  const prices = MAINTENANCE_PRICES.filter(isSample);
  const symbols = [...TELLING.filter(isSample), ...(prices.length > 1 ? prices : [])];
  // The price of electricity counts as a sample only beside another sample.
  return symbols.length > 0 && isSample("c_e") ? [...symbols, "c_e"] : symbols;
}

/** The samples of which the block still has the name, the value and what else makes up `length` cells. */
function samplesAmong(
  { block, layout }: Proposal,
  samples: readonly (readonly unknown[])[],
  length: number,
): (readonly unknown[])[] {
  return samples.filter((sample) =>
    layout.rows.some((row) => sample.slice(0, length).every((value) => block.cells[row].includes(value))),
  );
}

function dutySamples(duty: Proposal): string | undefined {
  const loads = samplesAmong(duty, SAMPLE_LOADS, 4).map(([name]) => quote(name));
  const [[current], [duration]] = [columnsMeaning(duty.layout, "amperes"), columnsMeaning(duty.layout, "duration")];
  const isInRow = (row: number, amperes: number): boolean =>
    duty.block.cells[row][current.index] === amperes && peek(duty.block, row, duration, MINUTES) === EXAMPLE_MINUTES;
  const example =
    current &&
    duration &&
    Object.values(EXAMPLES).find(({ continuousAmperes }) =>
      duty.layout.rows.some((row) => isInRow(row, continuousAmperes)),
    );
  if (loads.length > 0) return `the load${loads.length > 1 ? "s" : ""} ${listed(loads, "and")}`;
  return example && `the continuous load of ${example.continuousAmperes} A`;
}

function catalogueSamples(catalogue: readonly CatalogueRow[]): string | undefined {
  const isSample = ({ capacityAh, price }: CatalogueRow): boolean =>
    EXAMPLE_CATALOGUE.some(([ah, each]) => ah === capacityAh && each === price);
  const count = catalogue.filter(isSample).length;
  if (count < FEWEST_SAMPLE_CELLS) return undefined;
  return count === catalogue.length ? "the catalogue's prices" : `${count} of the catalogue's prices`;
}

export function fleetSamples(fleet: Proposal): string | undefined {
  const names = samplesAmong(fleet, SAMPLE_FLEET, 2).map(([name]) => quote(name));
  return names.length > 0 ? `the fleet's ${listed(names, "and")}` : undefined;
}

/** Only the optimiser uses the room and the costs. */
export function usedSampleSymbols(parameters: Parameters, job: Sources["job"]): ParameterSymbol[] {
  return sampleSymbols(parameters).filter((symbol) => job === "optimize" || symbol === "I_R");
}

/** A check uses no price of the catalogue. */
export function findSamples({ job = "optimize", parameters, duty, catalogue, outdoor }: Partial<Sources>): Samples {
  const symbols = parameters ? usedSampleSymbols(parameters, job) : [];
  const isWeatherUsed = parameters?.optional("H_ext") !== 0;
  return {
    duty: duty && dutySamples(duty),
    parameters: symbols.length > 0 ? listed(symbols, "and") : undefined,
    catalogue: catalogue && job !== "check" ? catalogueSamples(catalogue) : undefined,
    outdoor: outdoor?.isSample && isWeatherUsed ? "the outdoor year" : undefined,
  };
}
