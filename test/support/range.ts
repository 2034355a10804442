/** "a|1; b|2" is two rows. */
export function range(text) {
  const rows = text.split(";").map((line) => line.split("|").map((cell) => cell.trim()));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) =>
    Array.from({ length: width }, (_, at) => (/^[\d.]+$/.test(row[at]) ? Number(row[at]) : (row[at] ?? ""))),
  );
}
