// The API's documents, as docs/openapi.yaml describes them.

export interface Location {
  lat: number;
  lon: number;
}

export interface Account {
  tenant: string;
  user: string;
  roles: string[];
  posts: { centre: string; planner: boolean; caregiver?: string }[];
}

export interface Page<T> {
  items: T[];
  nextOffset?: number;
}

export interface Entry {
  id: string;
  name?: string;
  retired: boolean;
}

export interface Centre extends Entry {
  location: Location;
  timeZone: string;
}

export interface Service extends Entry {
  minutes: number;
  skills: string[];
}

export interface StartWindow {
  earliestStart: string;
  latestStart: string;
}

export interface Visit {
  id: string;
  name?: string;
  address?: string;
  area?: string;
  location?: Location;
  skills?: string[];
  windows?: StartWindow[];
  togetherWith?: string;
  after?: { visit: string };
  priority?: "critical" | "normal" | "can-wait";
  service?: string;
  notes?: string;
  access?: string;
  phone?: string;
}
export interface Caregiver {
  id: string;
  name?: string;
  startLocation?: Location;
  endLocation?: Location;
}

export const PRESETS = ["least-travel", "familiar-faces", "even-load", "cautious", "everyday"] as const;
export type Preset = (typeof PRESETS)[number];

export interface Day {
  preset?: Preset;
  date: string;
  timeZone: string;
  centre: { id: string; name?: string; location: Location };
  caregivers: Caregiver[];
  travel?: { seconds: number[][] };
  visits: Visit[];
}

export interface DaySummary {
  date: string;
  revision: string;
  visits: number;
  caregivers: number;
}

export interface Stop {
  kind: "start" | "visit" | "break" | "end" | "return";
  place: string;
  travelSeconds: number;
  waitSeconds: number;
  onTimeChance?: number;
  arrival: string;
  start: string;
  end: string;
}

export interface Route {
  caregiver: string;
  stops: Stop[];
  keptStops: number;
}
export interface Pin {
  visit: string;
  caregiver: string;
  start?: string;
}
export interface BrokenRule {
  rule:
    | "skills"
    | "not-allowed"
    | "window"
    | "shift"
    | "break"
    | "max-visits"
    | "capacity"
    | "no-road"
    | "travel"
    | "together"
    | "after"
    | "overlap"
    | "absent"
    | "pin"
    | "past"
    | "form";
  caregiver?: string;
  visit?: string;
}
export interface Booking {
  caregiver: string;
  start: string;
}
export interface Offer extends Booking {
  after?: string;
  costSeconds: number;
  retimed: number;
  partner?: { visit: string; caregiver: string; after?: string };
}
export interface Change {
  kind: "left-out" | "cancelled" | "added" | "handed-over" | "retimed" | "break-moved";
  visit?: string;
  from?: Booking;
  to?: Booking;
}
/** What stands against publishing a plan, until its key is confirmed. */
export interface Warning {
  key: string;
  kind: string;
  message: string;
  visit?: string;
  name?: string;
  caregiver?: string;
  by?: string;
  changes?: Change[];
}
/** What a search is asked to plan around. */
export interface Basis {
  basedOn?: string;
  now?: string;
  afresh?: boolean;
  absent?: string[];
  back?: string[];
  unpin?: string[];
  missed?: string[];
  pins?: Pin[];
}

export interface Unvisited {
  visit: string;
  reason: string;
  message: string;
  remedy?: {
    change: "open-window-earlier" | "close-window-later" | "start-shift-earlier" | "end-shift-later";
    caregiver?: string;
    minutes: number;
  };
}

export const FURTHER_COSTS = ["lateness", "overtime", "wishes", "unfamiliar", "load", "risk", "waiting"] as const;

export interface Totals {
  costParts?: Record<(typeof FURTHER_COSTS)[number], number>;
  expectedLateStarts?: number;
  visited: number;
  unvisited: number;
  travelSeconds: number;
  travelMetres?: number;
  workSeconds: number;
  costSeconds: number;
}

export interface Plan {
  id: string;
  dayRevision: string;
  status: "queued" | "measuring" | "solving" | "done" | "failed" | "cancelled";
  progress: number;
  requestedAt: string;
  publishedAt?: string;
  publishedBy?: string;
  failure?: string;
  totals?: Totals;
  travelSource?: string;
  routes?: Route[];
  unvisited?: Unvisited[];
  origin: "search" | "edit" | "import";
  basedOn?: string;
  preset?: Preset;
  now?: string;
  absent?: string[];
  pins?: Pin[];
  /** The ids of the day's facts that it takes back. */
  settles?: string[];
  brokenRules?: BrokenRule[];
}

export function isRunning(plan: Plan | undefined): boolean {
  return plan !== undefined && ["queued", "measuring", "solving"].includes(plan.status);
}
