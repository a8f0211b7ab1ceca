import { t } from "../words/words";
import { type Field, FROM, UNTIL, type Values } from "./fields";

const MOST_WEEKS = 52;

const weeksOf = (values: Values) => (values.everyWeeks ?? 1) as number;
const skipsWeeks = (values: Values) => weeksOf(values) > 1;

/** In which weeks a standing visit or a shift holds. Skipped weeks are counted from the first day, so that is asked. */
export const WEEKS: Field[] = [
  {
    key: "everyWeeks",
    label: "field.everyWeeks",
    kind: "choice",
    choice: {
      options: () =>
        Array.from({ length: MOST_WEEKS }, (_, index) => [String(index + 1), t("everyWeeks", { count: index + 1 })]),
      read: (values) => String(weeksOf(values)),
      write: (values, chosen) => (values.everyWeeks = chosen === "1" ? undefined : Number(chosen)),
      describe: (values) => (skipsWeeks(values) ? t("everyWeeks", { count: weeksOf(values) }) : ""),
    },
  },
  { ...FROM, label: "field.countedFrom", required: true, when: skipsWeeks },
];

export const FIRST_AND_LAST_DAY: Field[] = [{ ...FROM, when: (values) => !skipsWeeks(values) }, UNTIL];
