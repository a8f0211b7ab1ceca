// The API's documents. `npm run check` generates the module "openapi" from docs/openapi.yaml; no bundle needs it.
import type { components } from "openapi";

export type Schema<Name extends keyof components["schemas"]> = components["schemas"][Name];

export type Account = Schema<"Account">;
export type Booking = Schema<"Booking">;
export type BrokenRule = Schema<"BrokenRules">[number];
export type Caregiver = Schema<"DayCaregiver">;
export type Centre = Schema<"Centre">;
export type Change = Schema<"Change">;
export type Day = Schema<"Day">;
export type DaySummary = Schema<"DaySummary">;
export type Location = Schema<"Location">;
export type Offer = Schema<"Offer">;
export type Pin = Schema<"Pins">[number];
export type Plan = Schema<"Plan">;
export type PlanRequest = Schema<"PlanRequest">;
export type Preset = Schema<"Preset">;
export type Route = Schema<"Route">;
export type Service = Schema<"Service">;
export type StartWindow = Schema<"Window">;
export type Stop = Schema<"Stop">;
export type Totals = Schema<"Totals">;
export type Unvisited = Schema<"Unvisited">;
export type Visit = Schema<"Visit">;
export type Warning = Schema<"Warning">;

/** What the entries of all registers have. */
export type Entry = Pick<Centre, "id" | "name" | "retired">;

/** What a search is asked to plan around. */
export type Basis = Pick<PlanRequest, "basedOn" | "now" | "afresh" | "absent" | "back" | "unpin" | "missed" | "pins">;

export interface Page<T> {
  items: T[];
  nextOffset?: number;
}

export const PRESETS = [
  "everyday",
  "least-travel",
  "familiar-faces",
  "even-load",
  "cautious",
] as const satisfies Preset[];

export function isRunning(plan: Plan | undefined): boolean {
  return plan !== undefined && ["queued", "measuring", "solving"].includes(plan.status);
}
