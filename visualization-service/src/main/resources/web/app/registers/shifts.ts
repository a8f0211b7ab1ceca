import { DAYS, type Field, FROM, MINUTES, UNTIL, WINDOW } from "./fields";
import { FIRST_AND_LAST_DAY, WEEKS } from "./term";

const HOURS: Field[] = [
  { key: "start", label: "field.start", kind: "time", required: true },
  { key: "end", label: "field.end", kind: "time", required: true },
];
const BREAK: Field[] = [...WINDOW, MINUTES, { key: "onlyIfStillOut", label: "field.onlyIfStillOut", kind: "check" }];
const NEW_BREAK = { onlyIfStillOut: true };

export const NEW_SHIFT = {
  days: ["mon", "tue", "wed", "thu", "fri"],
  start: "09:00",
  end: "18:00",
  break: { earliestStart: "11:00", latestStart: "13:00", minutes: 60, ...NEW_BREAK },
};

export const SHIFTS: Field = {
  key: "shifts",
  label: "field.shifts",
  kind: "list",
  add: "add.shift",
  fresh: NEW_SHIFT,
  fields: [
    DAYS,
    ...HOURS,
    ...WEEKS,
    { key: "break", label: "stop.break", kind: "group", fields: BREAK, fresh: NEW_BREAK },
    {
      key: "further",
      label: "register.shift.more",
      kind: "fold",
      fields: [
        ...FIRST_AND_LAST_DAY,
        { key: "timeOff", label: "field.timeOff", kind: "list", add: "add.timeOff", fresh: {}, fields: HOURS },
        {
          key: "otherBreaks",
          label: "field.otherBreaks",
          kind: "list",
          add: "add.break",
          fresh: NEW_BREAK,
          fields: BREAK,
        },
      ],
    },
  ],
};

export const ABSENCES: Field = {
  key: "absences",
  label: "field.absences",
  kind: "list",
  add: "add.absence",
  fresh: {},
  fields: [
    { ...FROM, required: true },
    { ...UNTIL, required: true },
    { key: "start", label: "field.absence.start", kind: "time" },
    { key: "end", label: "field.absence.end", kind: "time" },
  ],
};

export const CONTRACT: Field = {
  key: "contract",
  label: "field.contract",
  kind: "group",
  fields: [
    { key: "weeklyHours", label: "field.weeklyHours", kind: "number" },
    { key: "minRestHours", label: "field.minRestHours", kind: "number" },
  ],
};
