import { nameOf } from "../core/format";
import type { Entry } from "../core/types";
import { t } from "../words/words";
import type { Catalogue, Field, Values } from "./registers";

export type Catalogues = Record<Catalogue, Entry[]>;

const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
const MODES = ["car", "bicycle", "foot"] as const;

/** What a field may be set to, as value and label. A retired entry is offered only where it is chosen already. */
export function choicesOf(field: Field, catalogues: Catalogues, chosen: string[]): [string, string][] {
  switch (field.kind) {
    case "weekdays":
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
      return catalogues[field.from]
        .filter(({ id, retired }) => !retired || chosen.includes(id))
        .map((entry) => [entry.id, nameOf(entry)]);
    default:
      return [];
  }
}

/** A field's value as a list of texts. */
export function textsOf(value: Values[string]): string[] {
  return [value ?? []].flat().flatMap((item) => (typeof item === "object" ? [] : [String(item)]));
}

/** A field's value in a few words, for a list. */
export function describe(field: Field, value: Values[string], catalogues: Catalogues): string {
  if (field.kind === "list") {
    const parts = (item: Values) => {
      const words = (times: boolean) =>
        field.fields
          .filter(({ key, kind }) => (kind === "time") === times && kind !== "lines" && key !== "preferredLatestStart")
          .map((part) => describe(part, item[part.key], catalogues))
          .filter(Boolean);
      return [...words(false), words(true).join("–")].filter(Boolean);
    };
    return ((value ?? []) as Values[]).map((item) => parts(item).join(" · ")).join("; ");
  }
  if (field.key === "minutes" && typeof value === "number") return t("minutes", { minutes: value });
  const chosen = textsOf(value);
  if (field.kind === "weekdays" && chosen.length === WEEKDAYS.length) return t("weekday.all");
  const labels = new Map(choicesOf(field, catalogues, chosen));
  return chosen.map((text) => labels.get(text) ?? text).join(", ");
}
