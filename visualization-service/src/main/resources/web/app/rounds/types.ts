import type { Schema } from "../core/types";

export type OwnRound = Omit<Schema<"Round">, "reports"> & { reports: Partial<Schema<"Round">["reports"]> };

/** What a phone and a printed sheet both show. */
export type Round = Pick<OwnRound, "day" | "route" | "skillNames" | "absent" | "accessWithheld"> &
  Partial<Pick<OwnRound, "travelSource" | "partners">>;

export type Reason = Schema<"NotMadeReason">;
export const REASONS = ["no-answer", "refused", "away", "no-time", "other"] as const satisfies Reason[];

/** What the reports of one visit come to. */
export type Outcome = Schema<"Round">["reports"][string];

export type Report = Schema<"SentReport">;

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
