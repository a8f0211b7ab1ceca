import { html, type TemplateResult } from "lit";
import { addDays } from "../core/format";
import { t } from "../words/words";
import { bar, type Column, columns, legend } from "./charts";
import { basis, figure, headline, label, locale, shortDate } from "./figure";
import type { Line } from "./question";
import { nothingYet, section } from "./report";
import { type Breakdown, TotalsReport } from "./totals-report";

const MOST_DAYS_CHARTED = 100;
const HEADLINE = ["due", "made", "unreported", "late", "missed", "criticalMissed"];
const COLUMNS = [...HEADLINE.slice(0, -1), "criticalDue", "criticalLate", "criticalMissed"];
const PARTS = ["missed", "made", "unreported", "unpublished"];
const REASONS = [
  ...["noAnswer", "refused", "away", "noTime", "otherReason"],
  ...["noRoom", "nobodySuitable", "uncovered", "notFound", "byPlanner", "unplanned"],
];

/** Care due, made, late and missed, and why. */
export class CareReport extends TotalsReport {
  protected readonly ways = ["centre", "service", "caregiver", "date"] as const;

  protected show(answer: Breakdown): TemplateResult {
    const { basis: bases, total, items, by, lines } = answer;
    if (!total.due) return nothingYet();
    const parts = PARTS.filter((part) => total[part]);
    const due = lines.filter(({ figures }) => figures.due);
    const shown = total.unpublished ? [...COLUMNS, "unpublished"] : COLUMNS;
    return html`${headline(this.desk, bases, total, HEADLINE)}
      <div class="report-pair">
        ${section(t("reports.overTime"), legend(parts, bases), columns(t("reports.overTime"), overTime(items), parts))}
        ${section(t("reports.why"), "", this.reasons(answer))}
      </div>
      ${section(t("reports.inDetail"), this.controls(by), this.table.render(by, due, bases, shown))}`;
  }

  private reasons({ basis: bases, total }: Breakdown): TemplateResult {
    const count = (reason: string) => total[reason] ?? 0;
    const reasons = REASONS.filter(count).sort((one, other) => count(other) - count(one));
    if (!reasons.length) return html`<p class="hint">${t("reports.noneMissed")}</p>`;
    const most = Math.max(...reasons.map(count));
    return html`<ul class="reasons">
      ${reasons.map(
        (reason) =>
          html`<li>
            <span>${label(reason)} ${basis(bases, reason)}</span>
            ${bar({ missed: count(reason) }, ["missed"], most)} ${figure(this.desk, total, reason)}
          </li>`,
      )}
    </ul>`;
  }
}

/** From the first date that has figures to the last: by day, or by month if they are many. */
function overTime(dates: Line[]): Column[] {
  const [first, last] = [dates[0]?.id ?? "", dates.at(-1)?.id ?? ""];
  const days = (Date.parse(last) - Date.parse(first)) / 86_400_000 + 1;
  if (days <= MOST_DAYS_CHARTED) {
    return Array.from({ length: days }, (_, index) => addDays(first, index)).map((date) => ({
      tick: String(Number(date.slice(8))),
      title: shortDate(date),
      figures: dates.find(({ id }) => id === date)?.figures ?? {},
    }));
  }
  const months = new Map<string, Column>();
  for (const { id, figures } of dates) {
    const title = new Date(id).toLocaleDateString(locale, { month: "short", year: "numeric", timeZone: "UTC" });
    const month = months.get(title) ?? { tick: title.split(" ")[0] ?? "", title, figures: {} };
    for (const part of PARTS) month.figures[part] = (month.figures[part] ?? 0) + (figures[part] ?? 0);
    months.set(title, month);
  }
  return [...months.values()];
}
