import { newId } from "../core/ids";
import { t, type Word } from "../words/words";
import { type Choice, DAYS, type Field, MINUTES, NOTES, PRIORITY, type Values, WEEKDAYS, WINDOW } from "./fields";
import { FIRST_AND_LAST_DAY, WEEKS } from "./term";

const RHYTHMS = ["fixed", "times", "patterns"] as const;
const REMOVED = "removed";

/** A number that is being retyped is blank for a moment, so it is the key that counts. */
function rhythmOf(visit: Values): (typeof RHYTHMS)[number] {
  return visit.dayPatterns ? "patterns" : "timesAWeek" in visit ? "times" : "fixed";
}

const isBy = (rhythm: (typeof RHYTHMS)[number]) => (visit: Values) => rhythmOf(visit) === rhythm;

const RHYTHM: Choice = {
  options: () => RHYTHMS.map((rhythm) => [rhythm, t(`rhythm.${rhythm}`)]),
  read: rhythmOf,
  write(visit, rhythm) {
    const days = (visit.dayPatterns as string[][] | undefined)?.[0] ?? ((visit.days ?? []) as string[]);
    delete visit.timesAWeek;
    delete visit.minDaysApart;
    delete visit.dayPatterns;
    visit.days = rhythm === "times" && !days.length ? [...WEEKDAYS] : days;
    if (rhythm === "times") visit.timesAWeek = 1;
    if (rhythm === "patterns") visit.dayPatterns = [days, []];
  },
  describe: ({ timesAWeek }) => (typeof timesAWeek === "number" ? t("timesAWeek", { count: timesAWeek }) : ""),
};

/** Names another standing visit of the same patient. One that is new gets its id here, so that it can be named. */
function sibling(key: string, label: Word): Field {
  const choice: Choice = {
    options: (values, siblings) => [
      ["", ""],
      ...siblings.items.map((item, index): [string, string] => [
        String(index),
        [siblings.serviceOf(item), item.earliestStart as string | undefined].filter(Boolean).join(", "),
      ]),
      ...(choice.read(values, siblings) === REMOVED ? [[REMOVED, t("sibling.removed")] as [string, string]] : []),
    ],
    read(values, { items }) {
      if (values[key] === undefined) return "";
      const index = items.findIndex(({ id }) => id === values[key]);
      return index < 0 ? REMOVED : String(index);
    },
    write(values, chosen, { items }) {
      const other = chosen === "" ? undefined : items[Number(chosen)];
      // It ends in a digit, since a "b" would be taken for a second caregiver's.
      values[key] = other && (other.id ??= `${newId("k").replace("-", "")}0`);
    },
  };
  return { key, label, kind: "choice", choice };
}

const FURTHER: Field[] = [
  ...FIRST_AND_LAST_DAY,
  { key: "latestEnd", label: "field.latestEnd", kind: "time" },
  { key: "onHolidays", label: "field.onHolidays", kind: "check", unlessSaid: true },
  sibling("sameCaregiverAs", "field.sameCaregiverAs"),
  sibling("otherCaregiverThan", "field.otherCaregiverThan"),
  sibling("bothOrNeither", "field.bothOrNeither"),
  {
    key: "after",
    label: "field.after",
    kind: "group",
    fields: [
      sibling("visit", "field.after.visit"),
      { key: "minGapMinutes", label: "field.after.least", kind: "number" },
      { key: "maxGapMinutes", label: "field.after.most", kind: "number" },
    ],
  },
];

export const STANDING_VISITS: Field = {
  key: "standingVisits",
  label: "field.standingVisits",
  kind: "list",
  add: "add.standingVisit",
  fresh: { days: [] },
  fields: [
    { key: "service", label: "field.service", kind: "one", from: "services", required: true },
    { key: "rhythm", label: "field.rhythm", kind: "choice", choice: RHYTHM },
    ...WEEKS,
    { ...DAYS, when: isBy("fixed") },
    { ...DAYS, label: "field.daysToChoose", when: isBy("times") },
    { key: "timesAWeek", label: "field.timesAWeek", kind: "number", required: true, when: isBy("times") },
    { key: "minDaysApart", label: "field.minDaysApart", kind: "number", when: isBy("times") },
    { key: "dayPatterns", label: "field.dayPatterns", kind: "patterns", when: isBy("patterns") },
    ...WINDOW,
    { key: "preferredLatestStart", label: "field.preferredLatestStart", kind: "time" },
    { ...MINUTES, label: "field.otherMinutes" },
    PRIORITY,
    { key: "secondService", label: "field.secondService", kind: "one", from: "services" },
    { ...NOTES, label: "details.visitNotes" },
    { key: "further", label: "register.visit.more", kind: "fold", fields: FURTHER },
  ],
};
