import type { FreeName } from "./templates/common";

/** Gives "Report", or "Report (2)" if that is taken. A sheet's name ignores letter case. */
export function freeSheetNames(names: readonly string[]): FreeName {
  const taken = new Set(names.map((name) => name.toLowerCase()));
  return (wished) => {
    let name = wished;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wished} (${copy})`;
    return name;
  };
}
