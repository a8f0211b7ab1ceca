import { AuditScreen } from "../audit/audit-screen";
import { BoardScreen } from "../board/board-screen";
import type { Icon } from "../core/icons";
import type { View } from "../core/redraw";
import type { Account, Centre } from "../core/types";
import { DayScreen } from "../day/day-screen";
import { LoginsScreen } from "../logins/logins-screen";
import { RegisterScreen } from "../registers/register-screen";
import type { RegisterName } from "../registers/registers";
import { ReportsScreen } from "../reports/reports-screen";
import { MyDayScreen } from "../rounds/my-day-screen";
import type { Phone } from "../rounds/phone";
import { FirstSteps } from "../start/first-steps";
import { PlanningScreen } from "../settings/planning-screen";
import { openWeek } from "../week/week-screen";
import type { Word } from "../words/words";
import type { Address } from "./address";
import { noCentre } from "./no-centre";

/** What a screen is opened with. */
export interface Context {
  account: Account;
  admin: boolean;
  centres: Centre[];
  centre: Centre | undefined;
  /** The address's, or else today at the centre. */
  date: string;
  address: Address;
  phone: Phone;
  /** To be called after a centre was added or changed. */
  reloadCentres: () => void;
}

type Named<Key> = Key extends `tab.${infer Name}` ? Name : never;

export interface Screen {
  /** Its part of the address. Its title is the phrase "tab.NAME". */
  name: Named<Word>;
  role: "planner" | "admin" | "caregiver";
  /** With an icon it is in the rail, and with none under Settings. */
  icon?: Icon;
  open: (context: Context) => View;
}

/** In the order of the navigation. */
export const SCREENS: Screen[] = [
  { name: "week", role: "planner", icon: "week", open: ofCentre(openWeek) },
  {
    name: "day",
    role: "planner",
    icon: "day",
    open: ofCentre(
      (centre, { date, address: { visit, caregiver } }) => new DayScreen(centre, date, { visit, caregiver }),
    ),
  },
  { name: "board", role: "planner", icon: "board", open: ({ date }) => new BoardScreen(date) },
  {
    name: "patients",
    role: "planner",
    icon: "patients",
    open: ofCentre((_, context) => register("patients", context)),
  },
  {
    name: "caregivers",
    role: "planner",
    icon: "caregivers",
    open: ofCentre((_, context) => register("caregivers", context)),
  },
  {
    name: "vehicles",
    role: "planner",
    icon: "vehicles",
    open: ofCentre((_, context) => register("vehicles", context)),
  },
  {
    name: "reports",
    role: "planner",
    icon: "reports",
    open: ofCentre((centre, { centres, date, admin }) => new ReportsScreen(centre, centres, date, admin)),
  },
  { name: "mine", role: "caregiver", icon: "mine", open: ({ phone, address }) => new MyDayScreen(phone, address.date) },
  { name: "centres", role: "admin", open: (context) => register("centres", context) },
  { name: "planning", role: "admin", open: ofCentre((centre) => new PlanningScreen(centre)) },
  { name: "services", role: "admin", open: (context) => register("services", context) },
  { name: "skills", role: "admin", open: (context) => register("skills", context) },
  { name: "holidays", role: "admin", open: (context) => register("holidays", context) },
  { name: "logins", role: "admin", open: ({ centres }) => new LoginsScreen(centres) },
  { name: "start", role: "planner", open: firstSteps },
  { name: "audit", role: "admin", open: ({ centres, centre }) => new AuditScreen(centres, centre) },
];

/** For a screen that means nothing until there is a centre. */
function ofCentre(open: (centre: Centre, context: Context) => View): Screen["open"] {
  return (context) => {
    if (context.centre) return open(context.centre, context);
    return context.admin ? firstSteps(context) : { render: noCentre };
  };
}

function firstSteps({ centre, admin, reloadCentres }: Context): View {
  return new FirstSteps(centre, admin, reloadCentres);
}

function register(name: RegisterName, { centre, admin, reloadCentres, address }: Context): View {
  return new RegisterScreen(name, centre, admin, reloadCentres, address.entry);
}
