import type { Word } from "../words/words";

export type Catalogue = "skills" | "services" | "vehicles" | "caregivers" | "centres";

/** One part of a form. Its key is the field's name in the API. */
export type Field = {
  key: string;
  label: Word;
  required?: boolean;
  /** Whether the values beside it give it a meaning. */
  when?: (values: Values) => boolean;
} & (
  | { kind: "words" | "lines" | "tel" | "gender" | "priority" }
  | { kind: "text" | "number" | "time" | "date" | "zone" | "weekdays" | "patterns" | "mode" }
  | { kind: "check"; unlessSaid?: boolean }
  | { kind: "choice"; choice: Choice }
  | { kind: "one" | "many"; from: Catalogue }
  | { kind: "group"; fields: Field[]; fresh?: Values }
  // More fields of the same values, which few entries need.
  | { kind: "fold"; fields: Field[] }
  | { kind: "list"; fields: Field[]; add: Word; fresh: Values }
);

export interface Values {
  [key: string]: string | number | boolean | string[] | string[][] | Values | Values[] | undefined;
}

/** The other items of the list that a field is in. */
export interface Siblings {
  items: Values[];
  serviceOf: (item: Values) => string;
}

/** A menu whose choice is not simply the value of its field. */
export interface Choice {
  /** Each as value and label. */
  options: (values: Values, siblings: Siblings) => [string, string][];
  read: (values: Values, siblings: Siblings) => string;
  write: (values: Values, chosen: string, siblings: Siblings) => void;
  /** For a list of entries. */
  describe?: (values: Values) => string;
}

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

export const DAYS: Field = { key: "days", label: "field.days", kind: "weekdays" };
export const MINUTES: Field = { key: "minutes", label: "field.minutes", kind: "number" };
export const PRIORITY: Field = { key: "priority", label: "field.priority", kind: "priority" };
export const NOTES: Field = { key: "notes", label: "details.notes", kind: "lines" };
export const ACCESS: Field = { key: "access", label: "details.access", kind: "text" };
export const PHONE: Field = { key: "phone", label: "details.phone", kind: "tel" };
export const FROM: Field = { key: "from", label: "field.from", kind: "date" };
export const UNTIL: Field = { key: "until", label: "field.until", kind: "date" };
export const WINDOW: Field[] = [
  { key: "earliestStart", label: "field.earliestStart", kind: "time" },
  { key: "latestStart", label: "field.latestStart", kind: "time" },
];
