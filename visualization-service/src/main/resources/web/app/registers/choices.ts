import { nameOf, shortDate } from "../core/format";
import type { Entry } from "../core/types";
import { t } from "../words/words";
import { type Catalogue, DAYS, type Field, type Values, WEEKDAYS } from "./fields";

export type Catalogues = Partial<Record<Catalogue, Entry[]>>;

/** What a list of entries has no room for. */
const UNTOLD = ["preferredLatestStart", "timesAWeek", "minDaysApart", "from"];
const MODES = ["car", "bicycle", "foot"] as const;

/** What a field may be set to, as value and label. A retired entry is offered only where it is chosen already. */
export function choicesOf(field: Field, catalogues: Catalogues, chosen: string[]): [string, string][] {
  switch (field.kind) {
    case "weekdays":
    case "patterns":
      return WEEKDAYS.map((day) => [day, t(`weekday.${day}`)]);
    case "mode":
      return MODES.map((mode) => [mode, t(`mode.${mode}`)]);
    case "gender":
      return (["female", "male", "other"] as const).map((gender) => [gender, t(`gender.${gender}`)]);
    case "priority":
      return (["critical", "normal", "can-wait"] as const).map((priority) => [priority, t(`priority.${priority}`)]);
    case "zone":
      return [...new Set([...chosen, ...Intl.supportedValuesOf("timeZone")])].map((zone) => [zone, zone]);
    case "one":
    case "many":
      return (catalogues[field.from] ?? [])
        .filter(({ id, retired }) => !retired || chosen.includes(id))
        .map((entry) => [entry.id, nameOf(entry)]);
    default:
      return [];
  }
}

/** A field's value as a list of texts. */
export function textsOf(value: Values[string]): string[] {
  return [value ?? []].flat(2).flatMap((item) => (typeof item === "object" ? [] : [String(item)]));
}

/** A field's value in a few words, for a list. */
export function describe(field: Field, value: Values[string], catalogues: Catalogues): string {
  if (field.kind === "list")
    return ((value ?? []) as Values[]).map((item) => describeItem(field.fields, item, catalogues)).join("; ");
  if (field.kind === "patterns")
    return ((value ?? []) as string[][]).map((days) => describe(DAYS, days, catalogues)).join(` ${t("or")} `);
  if (field.kind === "check") return t((value ?? field.unlessSaid) ? "yes" : "no");
  if (field.kind === "date" && typeof value === "string") return shortDate(value);
  if (field.key === "minutes" && typeof value === "number") return t("minutes", { minutes: value });
  const chosen = textsOf(value);
  if (field.kind === "weekdays" && chosen.length === WEEKDAYS.length) return t("weekday.all");
  const labels = new Map(choicesOf(field, catalogues, chosen));
  return chosen.map((text) => labels.get(text) ?? text).join(", ");
}

/** The fields that mean something beside these values. */
export function inForce(fields: Field[], values: Values): Field[] {
  return fields.filter(({ when }) => when?.(values) ?? true);
}

function describeItem(fields: Field[], item: Values, catalogues: Catalogues): string {
  const told = inForce(fields, item).filter(({ key, kind }) => kind !== "lines" && !UNTOLD.includes(key));
  const words = (times: boolean) =>
    told
      .filter(({ kind }) => (kind === "time") === times)
      .map((part) =>
        part.kind === "choice" ? part.choice.describe?.(item) : describe(part, item[part.key], catalogues),
      )
      .filter(Boolean);
  return [...words(false), words(true).join("–")].filter(Boolean).join(" · ");
}
