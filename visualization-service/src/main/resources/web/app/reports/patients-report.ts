import { html, nothing, type TemplateResult } from "lit";
import type { Schema } from "../core/types";
import { t } from "../words/words";
import { bar } from "./charts";
import { LinesTable } from "./lines-table";
import type { Line } from "./question";
import { Report, section } from "./report";

type Answer = Schema<"PatientFigures">;

const COLUMNS = ["faces", "reportedFaces", "driftSeconds", "reportedDriftSeconds", "due", "made", "late", "missed"];

/** How many faces each patient sees, and how steady their times are. */
export class PatientsReport extends Report<Answer> {
  private readonly table = new LinesTable(this.desk);

  protected ask(): Promise<Answer> {
    return this.fetch("patients");
  }

  protected show({ items, basis, nextAfter }: Answer): TemplateResult {
    const most = items.reduce((faces, { figures }) => Math.max(faces, figures.faces ?? 0), 1);
    const chart = ({ figures }: Line) => bar(figures, ["faces"], most);
    return section(
      t("reports.continuity"),
      this.csv("patients"),
      html`<p class="hint">${t("reports.patientsHint")}</p>
        ${
          nextAfter === undefined
            ? nothing
            : html`<p class="notice warn">
                ${t("reports.someCentres", { count: new Set(items.map(({ centre }) => centre)).size })}
                <button ?disabled=${this.task.busy} @click=${() => this.more(items, nextAfter)}>
                  ${t("reports.moreCentres")}
                </button>
              </p>`
        }
        ${this.table.render("patient", items, basis, COLUMNS, chart)}`,
    );
  }

  private more(items: Line[], after: string): void {
    this.task.run(async () => {
      const next = await this.fetch<Answer>("patients", { after });
      this.answer = { ...next, items: [...items, ...next.items] };
    });
  }
}
