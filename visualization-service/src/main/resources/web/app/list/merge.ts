import { t } from "../words/words";
import { columnName } from "./columns";
import type { Draft, Row, Table } from "./draft";

/**
 * Brings into a draft what someone else has changed since both started from the same list. Where both changed a cell, the
 * draft's own stays.
 *
 * @returns each of their changes, in words
 */
export function merge(own: Draft, base: Draft, theirs: Draft): string[] {
  return theirs.tables.flatMap((table) => {
    const [mine, before] = [own, base].map(({ tables }) => tables.find(({ kind }) => kind === table.kind));
    if (!mine || JSON.stringify(before) === JSON.stringify(table)) return [];
    if (table.kind !== "travel") return mergeRows(mine, before ?? { ...table, rows: [] }, table);
    Object.assign(mine, { columns: table.columns, rows: table.rows });
    return [];
  });
}

function mergeRows(mine: Table, base: Table, theirs: Table): string[] {
  const cell = (table: Table, row: Row, column: string) => row.cells[table.columns.indexOf(column)] ?? "";
  const byId = (table: Table) => new Map(table.rows.map((row) => [cell(table, row, "id"), row]));
  const nameOf = (table: Table, row: Row) => cell(table, row, "name") || cell(table, row, "id") || t("table.day");
  const changed = (before: Row, table: Table, row: Row) =>
    base.columns.filter((column) => cell(base, before, column) !== cell(table, row, column));
  const [own, was, now] = [byId(mine), byId(base), byId(theirs)];
  const told: string[] = [];

  for (const [id, before] of was) {
    const kept = own.get(id);
    if (now.has(id) || !kept) continue;
    const typedIn = changed(before, mine, kept).length > 0;
    if (!typedIn) mine.rows.splice(mine.rows.indexOf(kept), 1);
    told.push(t(typedIn ? "merge.removed.kept" : "merge.removed", { name: nameOf(base, before) }));
  }
  for (const [id, row] of now) {
    const [before, kept, name] = [was.get(id), own.get(id), nameOf(theirs, row)];
    if (!before) {
      const number = Math.max(1, ...mine.rows.map((each) => each.number)) + 1;
      if (!kept) mine.rows.push({ number, cells: mine.columns.map((column) => cell(theirs, row, column)) });
      told.push(t(kept ? "merge.added.kept" : "merge.added", { name }));
      continue;
    }
    for (const column of changed(before, theirs, row)) {
      const value = cell(theirs, row, column);
      const free = kept && [cell(base, before, column), value].includes(cell(mine, kept, column));
      if (free) kept.cells[mine.columns.indexOf(column)] = value;
      const shown = column === "access" ? t("differences.changed") : value || "–";
      told.push(t(free ? "merge.changed" : "merge.changed.kept", { name, column: columnName(column), value: shown }));
    }
  }
  // A cell that was typed in shows its new text only in a row that is drawn anew.
  mine.rows = mine.rows.map((row) => ({ ...row }));
  return told;
}
