const NOMINAL_CELL_VOLTS = 2;

/** An estimate from Ohm's law. It leaves out what chargers and motors feed into the fault. */
export function shortCircuitAmperes(
  cellCount: number,
  cellMilliohm: number,
  circuitMilliohm: number,
  strings: number,
): number {
  const milliohm = (cellCount * cellMilliohm) / strings + circuitMilliohm;
  return (NOMINAL_CELL_VOLTS * cellCount * 1000) / milliohm;
}
