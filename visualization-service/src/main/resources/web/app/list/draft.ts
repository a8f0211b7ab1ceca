import type { Day } from "../core/types";

export interface Row {
  number: number;
  cells: string[];
}

export interface Table {
  kind: string;
  sheet: string;
  columns: string[];
  rows: Row[];
}

export interface Remark {
  code: string;
  sheet: string;
  row?: number;
  column?: string;
  message: string;
}

/** What the files held, as text that the planner can mend. */
export interface Draft {
  tables: Table[];
  remarks: Remark[];
}

/** The day that a draft makes, or all that keeps it from making one. */
export interface Verdict {
  day?: Day;
  faults: Remark[];
  notices: Remark[];
}
