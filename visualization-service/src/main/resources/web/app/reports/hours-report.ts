import { html, nothing, type TemplateResult } from "lit";
import { t } from "../words/words";
import { bar, legend, sum } from "./charts";
import { headline } from "./figure";
import type { Line } from "./question";
import { nothingYet, section } from "./report";
import { type Breakdown, TotalsReport } from "./totals-report";

const PARTS = ["careSeconds", "travelSeconds", "waitingSeconds"];
const HOURS = ["workedSeconds", ...PARTS, "overtimeSeconds", "metres"];
const CONTRACT = "contractSeconds";

/** Hours against contracts, and kilometres. */
export class HoursReport extends TotalsReport {
  protected readonly ways = ["centre", "caregiver", "vehicle", "date"] as const;

  protected show({ basis, total, by, lines }: Breakdown): TemplateResult {
    if (!total.shiftSeconds && !total.rounds) return nothingYet();
    const working = lines.filter(({ figures }) => figures.rounds ?? figures.shiftSeconds ?? figures[CONTRACT]);
    const most = Math.max(1, ...working.map(({ figures }) => Math.max(sum(figures, PARTS), figures[CONTRACT] ?? 0)));
    const chart = ({ figures }: Line) => bar(figures, PARTS, most, CONTRACT);
    const contract = by === "caregiver" ? [CONTRACT] : [];
    const table =
      by === "vehicle"
        ? this.table.render(by, working, basis, ["rounds", "travelSeconds", "metres"], ({ figures }) =>
            bar(figures, ["metres"], Math.max(1, ...working.map((line) => line.figures.metres ?? 0))),
          )
        : html`${legend([...PARTS, ...contract], basis)}
          ${this.table.render(by, working, basis, [...contract, ...HOURS, "timedSeconds"], chart)}`;
    const count = total.unmeasuredRounds;
    return html`${headline(this.desk, basis, total, HOURS)}
    ${count ? html`<p class="notice warn">${t("reports.unmeasured", { count })}</p>` : nothing}
    ${section(
      t("reports.inDetail"),
      this.controls(by),
      html`${table}
        <p class="hint">${t("reports.hoursHint")}</p>`,
    )}`;
  }
}
