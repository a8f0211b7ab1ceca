import { newId } from "../core/ids";
import { language } from "../words/words";
import { ACCESS, type Field, FROM, MINUTES, NOTES, PHONE, UNTIL, type Values } from "./fields";
import { ABSENCES, CONTRACT, NEW_SHIFT, SHIFTS } from "./shifts";
import { STANDING_VISITS } from "./standing-visits";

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

/** Spreadsheets and a caregiver's phone show these ids, so the name serves best. */
const asNamed = (name: string) =>
  name
    .toLocaleLowerCase(language)
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-") ?? newId("s");

const PAUSES: Field = {
  key: "pauses",
  label: "field.pauses",
  kind: "list",
  add: "add.pause",
  fresh: {},
  fields: [
    { ...FROM, required: true },
    { ...UNTIL, label: "field.pause.until" },
  ],
};

export const REGISTERS = {
  patients: {
    newId: () => newId("p"),
    ofCentre: true,
    hasLocation: true,
    fields: [
      NAME,
      { key: "area", label: "field.area", kind: "text" },
      ADDRESS,
      PHONE,
      ACCESS,
      NOTES,
      STANDING_VISITS,
      PAUSES,
    ],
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
      CONTRACT,
      SHIFTS,
      ABSENCES,
    ],
    more: [
      { key: "gender", label: "field.gender", kind: "gender" },
      { key: "languages", label: "field.languages", kind: "words" },
      { key: "maxOvertimeMinutes", label: "field.maxOvertime", kind: "number" },
      { key: "maxWaitingMinutes", label: "field.maxWaiting", kind: "number" },
      {
        key: "owedBreak",
        label: "field.owedBreak",
        kind: "group",
        fields: [{ key: "afterHours", label: "field.afterHours", kind: "number" }, MINUTES],
      },
    ],
    columns: ["skills", "shifts", "vehicle"],
    fresh: { shifts: [NEW_SHIFT] },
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
  holidays: {
    newId: () => newId("holiday"),
    ofCentre: false,
    hasLocation: false,
    fields: [
      NAME,
      { key: "date", label: "date", kind: "date", required: true },
      { key: "yearly", label: "field.yearly", kind: "check" },
      { key: "centres", label: "field.holidayCentres", kind: "many", from: "centres" },
    ],
    columns: ["date", "yearly", "centres"],
    fresh: {},
  },
} satisfies Record<string, Register>;

export type RegisterName = keyof typeof REGISTERS;
