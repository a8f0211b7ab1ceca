// A caregiver's round and reports, as docs/openapi.yaml describes them.
import type { Day, Route, Visit } from "../core/types";

export type RoundVisit = Visit & {
  patient?: string;
  service?: string;
  priority?: string;
  preferredLatestStart?: string;
  notes?: string;
  access?: string;
  phone?: string;
};

export interface Round {
  day: Omit<Day, "visits"> & { visits: RoundVisit[] };
  route: Route;
  travelSource?: string;
  skillNames: Record<string, string>;
  partners?: Record<string, string[]>;
  absent?: boolean;
  accessWithheld?: boolean;
}

export interface OwnRound extends Round {
  plan: string;
  reports: Record<string, Outcome | undefined>;
  keepUntil: string;
}

export const REASONS = ["no-answer", "refused", "away", "no-time", "other"] as const;
export type Reason = (typeof REASONS)[number];

/** What the reports of one visit come to. */
export interface Outcome {
  state: "late" | "started" | "done" | "not-made";
  startedAt?: string;
  endedAt?: string;
  expectedStart?: string;
  reason?: Reason;
  byOther?: boolean;
}

export interface Report {
  id: string;
  visit: string;
  kind: Outcome["state"] | "undo";
  /** The one that the caregiver had before them. */
  plan: string;
  at?: string;
  reason?: Reason;
  minutes?: number;
  note?: string;
}

/** A report, before it is given its ids. */
export type Statement = Omit<Report, "id" | "visit" | "plan">;

/** A report that the server does not have yet, as far as the phone knows. */
export interface Unsent {
  centre: string;
  date: string;
  report: Report;
  /** The visit's, which may have left the round by the time that the report is refused. */
  name?: string;
  keepUntil: number;
  /** The status of a final refusal. */
  refused?: number;
}
