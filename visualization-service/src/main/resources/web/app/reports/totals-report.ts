import type { TemplateResult } from "lit";
import type { Schema } from "../core/types";
import { t } from "../words/words";
import { type By, LinesTable } from "./lines-table";
import { choice, Report } from "./report";

type Totals = Schema<"FigureTotals">;

/** The whole by date, and its lines as they were asked for. */
export interface Breakdown extends Totals {
  by: By;
  lines: Totals["items"];
}

export abstract class TotalsReport extends Report<Breakdown> {
  protected readonly table = new LinesTable(this.desk);
  protected abstract readonly ways: readonly By[];
  private chosen: By | undefined;

  protected async ask(): Promise<Breakdown> {
    const by = this.chosen ?? this.offered()[0] ?? "date";
    const dates = this.fetch<Totals>("totals", { by: "date" });
    const [whole, lines] = await Promise.all([dates, by === "date" ? dates : this.fetch<Totals>("totals", { by })]);
    return { ...whole, uncountedDays: Math.max(whole.uncountedDays, lines.uncountedDays), by, lines: lines.items };
  }

  protected controls(by: By): TemplateResult[] {
    const choose = (way: By) => {
      this.chosen = way;
      this.load();
    };
    return [choice(t("reports.by"), this.offered(), by, (way) => t(`reports.by.${way}`), choose), this.csv(`${by}s`)];
  }

  private offered(): By[] {
    return this.ways.filter((way) => way !== "centre" || this.desk.question.centre === undefined);
  }
}
