/** Gives each span the first row in which it touches no other. There are as many rows as spans that overlap. */
export function rowsOf(spans: [from: number, to: number][]): number[] {
  const ends: number[] = [];
  const rows: number[] = [];
  for (const [index, [from, to]] of [...spans.entries()].sort(([, a], [, b]) => a[0] - b[0])) {
    const free = ends.findIndex((end) => end < from);
    const row = free < 0 ? ends.length : free;
    rows[index] = row;
    ends[row] = to;
  }
  return rows;
}
