import { clock, nameOf, windows } from "../core/format";
import type { Schema, StartWindow } from "../core/types";
import type { Scene } from "../day/scene";
import { phraseFor, t } from "../words/words";

/** One way in which the registers have moved on since a day was filled. */
export type Difference = Schema<"Difference">;
type FieldChange = NonNullable<Difference["fields"]>[number];

/** A door code must not be read over a shoulder, and coordinates tell a reader nothing. */
const UNSPOKEN = /^access$|location$/i;

export function differenceInWords(list: Scene, { kind, id, name, cause }: Difference): string {
  const visit = kind.startsWith("visit") ? list.visit(id) : undefined;
  const who = name ?? (visit ? nameOf(visit) : list.caregiverName(id));
  const care = [visit?.service, windows(visit?.windows)].filter(Boolean).join(", ");
  const why = cause && kind.endsWith("removed") ? (`differences.${cause}` as const) : undefined;
  return t(why ?? `differences.${kind}`, { name: care ? `${who} (${care})` : who });
}

export function fieldInWords(list: Scene, { kind }: Difference, { field, from, to }: FieldChange): string {
  const label =
    phraseFor(`differences.field.${field}`) ??
    phraseFor(`column.${field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)}`) ??
    field;
  if (UNSPOKEN.test(field)) return `${label}: ${t("differences.changed")}`;
  const words = (value: unknown) => valueInWords(list, field, value) || t("differences.nothing");
  return `${label}: ${kind.endsWith("added") ? words(to) : `${words(from)} → ${words(to)}`}`;
}

function valueInWords(list: Scene, field: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => valueInWords(list, field, item)).join(", ");
  if (typeof value === "number") return String(value);
  if (typeof value === "string") {
    if (field === "skills") return list.skillName(value);
    if (field.endsWith("Caregivers")) return list.caregiverName(value);
    if (field === "togetherWith" || field === "visit") return nameOf(list.visit(value));
    if (/^(start|end)$|Start$/.test(field)) return clock(value);
    return phraseFor(`${field === "preferredGender" ? "gender" : field}.${value}`) ?? value;
  }
  if (typeof value !== "object" || !value) return "";
  const { earliestStart, latestStart, start, end, minutes, ...rest } = value as Partial<
    StartWindow & { start: string; end: string; minutes: number }
  >;
  return [
    [earliestStart ?? start, latestStart ?? end].flatMap((time) => (time ? clock(time) : [])).join("–"),
    minutes === undefined ? "" : t("minutes", { minutes }),
    ...Object.entries(rest).map(([part, inner]) => valueInWords(list, part, inner)),
  ]
    .filter(Boolean)
    .join(" · ");
}
