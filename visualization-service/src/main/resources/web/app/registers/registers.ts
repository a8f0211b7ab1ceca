import { newId } from "../core/ids";
import { language, type Word } from "../words/words";

export type Catalogue = "skills" | "services" | "vehicles" | "caregivers";

/** One part of a form. Its key is the field's name in the API. */
export type Field = { key: string; label: Word; required?: boolean } & (
  | { kind: "words" | "lines" | "tel" | "gender" | "priority" }
  | { kind: "text" | "number" | "time" | "date" | "zone" | "weekdays" | "mode" }
  | { kind: "one" | "many"; from: Catalogue }
  | { kind: "group"; fields: Field[] }
  | { kind: "list"; fields: Field[]; add: Word; fresh: Values }
);

export interface Values {
  [key: string]: string | number | boolean | string[] | Values | Values[] | undefined;
}

export interface Register {
  ofCentre: boolean;
  hasLocation: boolean;
  /** Makes an id where the user gives none. Absent where accounts refer to the id, so that it must be chosen. */
  newId?: (name: string) => string;
  fields: Field[];
  /** The rules that few entries need, which the form folds away. */
  more?: Field[];
  /** The keys of the fields that the list shows. */
  columns: string[];
  fresh: Values;
}

const NAME: Field = { key: "name", label: "field.name", kind: "text" };
const ADDRESS: Field = { key: "address", label: "field.address", kind: "text" };
const SKILLS: Field = { key: "skills", label: "tab.skills", kind: "many", from: "skills" };
const DAYS: Field = { key: "days", label: "field.days", kind: "weekdays" };
const MINUTES: Field = { key: "minutes", label: "field.minutes", kind: "number" };
export const PRIORITY: Field = { key: "priority", label: "field.priority", kind: "priority" };
export const NOTES: Field = { key: "notes", label: "details.notes", kind: "lines" };
export const ACCESS: Field = { key: "access", label: "details.access", kind: "text" };
export const PHONE: Field = { key: "phone", label: "details.phone", kind: "tel" };
const COORDINATES: Field[] = [
  { key: "lat", label: "field.lat", kind: "number" },
  { key: "lon", label: "field.lon", kind: "number" },
];
export const WINDOW: Field[] = [
  { key: "earliestStart", label: "field.earliestStart", kind: "time" },
  { key: "latestStart", label: "field.latestStart", kind: "time" },
];

/** Spreadsheets and a caregiver's phone show these ids, so the name serves best. */
const asNamed = (name: string) =>
  name
    .toLocaleLowerCase(language)
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-") ?? newId("s");

const STANDING_VISITS: Field = {
  key: "standingVisits",
  label: "field.standingVisits",
  kind: "list",
  add: "add.standingVisit",
  fresh: { days: [] },
  fields: [
    DAYS,
    { key: "service", label: "field.service", kind: "one", from: "services", required: true },
    { ...MINUTES, label: "field.otherMinutes" },
    ...WINDOW,
    { key: "preferredLatestStart", label: "field.preferredLatestStart", kind: "time" },
    PRIORITY,
    { key: "secondService", label: "field.secondService", kind: "one", from: "services" },
    { ...NOTES, label: "details.visitNotes" },
  ],
};

const SHIFTS: Field = {
  key: "shifts",
  label: "field.shifts",
  kind: "list",
  add: "add.shift",
  fresh: {
    days: ["mon", "tue", "wed", "thu", "fri"],
    start: "09:00",
    end: "18:00",
    break: { earliestStart: "11:00", latestStart: "13:00", minutes: 60 },
  },
  fields: [
    DAYS,
    { key: "start", label: "field.start", kind: "time", required: true },
    { key: "end", label: "field.end", kind: "time", required: true },
    { key: "break", label: "stop.break", kind: "group", fields: [...WINDOW, MINUTES] },
    {
      key: "otherBreaks",
      label: "field.otherBreaks",
      kind: "list",
      add: "add.break",
      fresh: {},
      fields: [...WINDOW, MINUTES],
    },
  ],
};

const ABSENCES: Field = {
  key: "absences",
  label: "field.absences",
  kind: "list",
  add: "add.absence",
  fresh: {},
  fields: [
    { key: "from", label: "field.from", kind: "date", required: true },
    { key: "until", label: "field.until", kind: "date", required: true },
  ],
};

export const REGISTERS = {
  patients: {
    newId: () => newId("p"),
    ofCentre: true,
    hasLocation: true,
    fields: [NAME, { key: "area", label: "field.area", kind: "text" }, ADDRESS, PHONE, ACCESS, NOTES, STANDING_VISITS],
    more: [
      { key: "preferredGender", label: "field.preferredGender", kind: "gender" },
      { key: "preferredLanguages", label: "field.preferredLanguages", kind: "words" },
      { key: "preferredCaregivers", label: "field.preferredCaregivers", kind: "many", from: "caregivers" },
      { key: "refusedCaregivers", label: "field.refusedCaregivers", kind: "many", from: "caregivers" },
    ],
    columns: ["address", "area", "standingVisits"],
    fresh: {},
  },
  caregivers: {
    ofCentre: true,
    hasLocation: false,
    fields: [
      NAME,
      { key: "vehicle", label: "field.vehicle", kind: "one", from: "vehicles" },
      { key: "maxVisits", label: "field.maxVisits", kind: "number" },
      SKILLS,
      SHIFTS,
      ABSENCES,
    ],
    more: [
      { key: "gender", label: "field.gender", kind: "gender" },
      { key: "languages", label: "field.languages", kind: "words" },
      { key: "maxOvertimeMinutes", label: "field.maxOvertime", kind: "number" },
      {
        key: "owedBreak",
        label: "field.owedBreak",
        kind: "group",
        fields: [{ key: "afterHours", label: "field.afterHours", kind: "number" }, MINUTES],
      },
      { key: "startLocation", label: "field.startLocation", kind: "group", fields: COORDINATES },
      { key: "endLocation", label: "field.endLocation", kind: "group", fields: COORDINATES },
    ],
    columns: ["skills", "shifts", "vehicle"],
    fresh: { shifts: [SHIFTS.fresh] },
  },
  vehicles: {
    newId: () => newId("vehicle"),
    ofCentre: true,
    hasLocation: false,
    fields: [
      NAME,
      { key: "mode", label: "field.mode", kind: "mode", required: true },
      { key: "capacity", label: "field.capacity", kind: "number" },
    ],
    columns: ["mode", "capacity"],
    fresh: { mode: "car" },
  },
  centres: {
    ofCentre: false,
    hasLocation: true,
    fields: [
      NAME,
      { key: "timeZone", label: "field.timeZone", kind: "zone", required: true },
      { key: "trafficFactor", label: "field.trafficFactor", kind: "number" },
      { key: "parkingMinutes", label: "field.parkingMinutes", kind: "number" },
      ADDRESS,
    ],
    columns: ["address", "timeZone"],
    fresh: { timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone, trafficFactor: 1, parkingMinutes: 0 },
  },
  services: {
    newId: asNamed,
    ofCentre: false,
    hasLocation: false,
    fields: [NAME, { ...MINUTES, required: true }, SKILLS],
    columns: ["minutes", "skills"],
    fresh: {},
  },
  skills: {
    newId: asNamed,
    ofCentre: false,
    hasLocation: false,
    fields: [
      NAME,
      { key: "family", label: "field.family", kind: "text" },
      { key: "level", label: "field.level", kind: "number" },
    ],
    columns: ["family", "level"],
    fresh: {},
  },
} satisfies Record<string, Register>;

export type RegisterName = keyof typeof REGISTERS;
