import { PRESETS } from "../core/types";
import { phraseFor } from "../words/words";
import type { Remark, Table } from "./draft";

export const BREADTHS = ["main", "used", "all"] as const;
export type Breadth = (typeof BREADTHS)[number];

/** Who, what care and when: what a planner reads first. */
const MAIN: Record<string, string[] | undefined> = {
  visits: ["name", "service", "skills", "minutes", "earliest_start", "latest_start", "address", "priority", "notes"],
  caregivers: [
    "name",
    "shift_start",
    "shift_end",
    "time_off",
    "skills",
    "break_earliest_start",
    "break_latest_start",
    "break_minutes",
    "vehicle",
  ],
};
/** What only a machine needs. */
const LAST = /^id$|^patient$|latitude$|longitude$/;

const GENDERS = { prefix: "gender", values: ["female", "male", "other"] };
const CHOICES: Record<string, { prefix: string; values: readonly string[] } | undefined> = {
  priority: { prefix: "priority", values: ["critical", "normal", "can-wait"] },
  vehicle: { prefix: "mode", values: ["car", "bicycle", "foot"] },
  preset: { prefix: "preset", values: PRESETS },
  gap_from: { prefix: "gap", values: ["end", "start"] },
  gender: GENDERS,
  preferred_gender: GENDERS,
};

/** What a cell may be set to, as value and label, if that is one of a few. A file's own word stays among them. */
export function choicesOf(column: string, text: string): [string, string][] | undefined {
  const { prefix, values } = CHOICES[column] ?? {};
  return (
    values &&
    [...new Set(["", ...values, text])].map((value) => [value, phraseFor(`${prefix ?? ""}.${value}`) ?? value])
  );
}

/** Of a draft's column, or of one that only a file may have. */
export function fieldName(key: string): string {
  return phraseFor(`weekday.${key}`) ?? phraseFor(`import.field.${key}`) ?? columnName(key);
}

export function columnName(key: string): string {
  const weight = key.replace("_", ".").replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return phraseFor(`column.${key}`) ?? (key.startsWith("weight_") ? phraseFor(weight) : undefined) ?? key;
}

/** A fault that names no column is shown in the first. */
export function columnOf(table: Table, fault: Remark): string | undefined {
  return fault.column ?? table.columns[0];
}

/** The columns to show, in their order. Those that are `needed` show at any breadth. */
export function columnsOf(table: Table, breadth: Breadth, needed: ReadonlySet<string>): string[] {
  const main = MAIN[table.kind]?.filter((column) => table.columns.includes(column));
  if (!main) return table.columns;
  const isUsed = (column: string) => table.rows.some(({ cells }) => cells[table.columns.indexOf(column)]);
  // A list with no names has only its ids to go by.
  const first = isUsed("name") || !isUsed("id") ? main : ["id", ...main];
  const others = table.columns
    .filter((column) => !first.includes(column))
    .filter((column) => breadth === "all" || needed.has(column) || (breadth === "used" && isUsed(column)));
  return [...first, ...others.toSorted((a, b) => Number(LAST.test(a)) - Number(LAST.test(b)))];
}
