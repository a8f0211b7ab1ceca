// The API's documents, as docs/openapi.yaml describes them.

export interface Location {
  lat: number;
  lon: number;
}

export interface Account {
  tenant: string;
  user: string;
  roles: string[];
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
}

export const PRESETS = ["least-travel", "familiar-faces", "even-load", "cautious"] as const;
export type Preset = (typeof PRESETS)[number];

export interface Day {
  preset?: Preset;
  date: string;
  timeZone: string;
  centre: { id: string; name?: string; location: Location };
  caregivers: { id: string; name?: string }[];
  visits: Visit[];
}

export interface DaySummary {
  date: string;
  revision: string;
  visits: number;
  caregivers: number;
}

export interface Stop {
  kind: "start" | "visit" | "break" | "end";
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

export const FURTHER_COSTS = ["lateness", "overtime", "wishes", "unfamiliar", "load", "risk"] as const;

export interface Totals {
  costParts?: Record<(typeof FURTHER_COSTS)[number], number>;
  expectedLateStarts?: number;
  visited: number;
  unvisited: number;
  travelSeconds: number;
  travelMetres?: number;
  workSeconds: number;
}

export interface Plan {
  id: string;
  dayRevision: string;
  status: "queued" | "measuring" | "solving" | "done" | "failed" | "cancelled";
  progress: number;
  requestedAt: string;
  publishedAt?: string;
  failure?: string;
  totals?: Totals;
  travelSource?: string;
  routes?: Route[];
  unvisited?: Unvisited[];
}

export function isRunning(plan: Plan | undefined): boolean {
  return plan !== undefined && ["queued", "measuring", "solving"].includes(plan.status);
}
