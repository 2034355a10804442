/** A short digest of values, to tell whether they changed. */
export function fingerprint(values: readonly unknown[]): string {
  // FNV-1a, twice with different primes for 64 bits.
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (const value of values) {
    const text = `${typeof value === "number" ? digitsOf(value) : JSON.stringify(value)};`;
    for (let index = 0; index < text.length; index++) {
      first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
      second = Math.imul(second ^ text.charCodeAt(index), 0x85ebca6b);
    }
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36);
}

/** Excel may keep only 15 digits. Rounding to 15 first gives the same 12 digits in either case. */
function digitsOf(value: number): string {
  return Number(value.toPrecision(15)).toPrecision(12);
}
