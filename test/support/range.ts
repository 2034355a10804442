/** "a|1; b|2" is two rows. */
export function range(text, blank = "") {
  const rows = text.split(";").map((line) => line.split("|").map((cell) => cell.trim()));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) =>
    Array.from({ length: width }, (_, at) => (/^\d*\.?\d+$/.test(row[at]) ? Number(row[at]) : row[at] || blank)),
  );
}

/** "Breakers=quantity; R=random" is two rows of a map. */
export function mapRows(text) {
  return text ? text.split(";").map((row) => row.split("=").map((cell) => cell.trim())) : null;
}

/** The same rows, with every number compared to nine decimals. */
export function closely(rows) {
  return rows.map((row) => row.map((value) => (typeof value === "number" ? expect.closeTo(value, 9) : value)));
}
