import type { Schema } from "../core/types";

/** What the files held, as text that the planner can mend. */
export type Draft = Schema<"Draft">;
export type Table = Schema<"DraftTable">;
export type Row = Schema<"DraftRow">;
export type Remark = Schema<"Remark">;

/** The day that a draft makes, or all that keeps it from making one. */
export type Verdict = Schema<"Preview">;
