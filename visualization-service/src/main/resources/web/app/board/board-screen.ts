import { html, nothing, type TemplateResult } from "lit";
import { api, getAll, post } from "../core/api";
import { datePicker } from "../core/date-picker";
import { duration, longDate } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import { type DaySummary, isRunning, type Plan } from "../core/types";
import { go, link } from "../shell/address";
import { t } from "../words/words";

interface Line {
  centre: string;
  name?: string;
  day?: DaySummary;
  plan?: Plan;
  published?: Plan;
}

interface Outcome {
  centre: string;
  outcome: string;
  detail?: string;
}

const POLL_MILLIS = 1500;

/** Every centre's day at a glance, those that need attention first. */
export class BoardScreen implements View {
  private readonly task = new Task();
  private readonly planning = new Task();
  private lines: Line[] | undefined;
  private outcomes: Outcome[] | undefined;
  private timer: number | undefined;
  private disposed = false;

  constructor(private readonly date: string) {
    this.load();
  }

  render(): TemplateResult {
    return html`<div class="toolbar">
        ${datePicker(this.date, (date) => go({ date }))}
        <div class="heading">
          <h1>${longDate(this.date)}</h1>
          ${this.lines ? html`<small role="status">${summary(this.lines)}</small>` : nothing}
        </div>
        <button class="primary" ?disabled=${!this.lines?.length || this.planning.busy} @click=${() => this.planAll()}>
          ${t("board.planAll")}
        </button>
      </div>
      ${this.lines ? html`<div class="sheet">${this.planning.alert()} ${this.started()} ${this.task.alert()} ${this.table(this.lines)}</div>` : this.task.placeholder()}`;
  }

  dispose(): void {
    this.disposed = true;
    clearTimeout(this.timer);
  }

  private started(): TemplateResult | typeof nothing {
    if (!this.outcomes) return nothing;
    const count = this.outcomes.filter(({ outcome }) => outcome === "queued").length;
    return html`<p class="notice" role="status">${t(count ? "board.started" : "board.nothingToPlan", { count })}</p>`;
  }

  private table(lines: Line[]): TemplateResult {
    if (!lines.length) return html`<p class="empty">${t("noCentre")}</p>`;
    const columns = [
      "centre",
      "board.visits",
      "tab.caregivers",
      "board.plan",
      "board.leftOut",
      "totals.travel",
      "published",
    ] as const;
    return html`<table>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${t(column)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${lines.toSorted((a, b) => urgency(b) - urgency(a)).map((line) => this.row(line))}
      </tbody>
    </table>`;
  }

  private row(line: Line): TemplateResult {
    const { centre, day, plan, published } = line;
    const totals = plan?.status === "done" ? plan.totals : undefined;
    const refusal = this.outcomes?.find((outcome) => outcome.centre === centre)?.detail;
    return html`<tr>
      <th scope="row"><a href=${link({ screen: "day", centre, date: this.date })}>${line.name ?? centre}</a></th>
      <td>${day?.visits ?? "–"}</td>
      <td>${day?.caregivers ?? "–"}</td>
      <td>${standing(line)} <small>${refusal ?? plan?.failure}</small></td>
      <td>
        ${totals?.unvisited ? html`<span class="badge bad">${totals.unvisited}</span>` : (totals?.unvisited ?? "–")}
      </td>
      <td>${totals ? duration(totals.travelSeconds) : "–"}</td>
      <td>${published ? t(published.id === plan?.id ? "yes" : "board.earlier") : t("no")}</td>
    </tr>`;
  }

  private planAll(): void {
    this.planning.run(async () => {
      this.outcomes = (await post<{ items: Outcome[] }>(api`/board/${this.date}/plans`, {})).items;
      this.load();
    });
  }

  private load(): void {
    this.task.run(async () => {
      this.lines = await getAll<Line>(api`/board/${this.date}`);
      clearTimeout(this.timer);
      if (!this.disposed && this.lines.some(({ plan }) => isRunning(plan)))
        this.timer = setTimeout(() => this.load(), POLL_MILLIS);
    });
  }
}

function isPlanned({ day, plan }: Line): boolean {
  return plan?.status === "done" && plan.dayRevision === day?.revision;
}

function urgency(line: Line): number {
  if (line.plan?.status === "failed") return 3;
  if (isPlanned(line)) return line.plan?.totals?.unvisited ? 2 : 0;
  return 1;
}

function summary(lines: Line[]): string {
  const missed = lines.filter(isPlanned).reduce((sum, { plan }) => sum + (plan?.totals?.unvisited ?? 0), 0);
  return `${t("board.planned", { count: lines.filter(isPlanned).length, all: lines.length })} · ${t("leftOut", { count: missed })}`;
}

function standing(line: Line): TemplateResult {
  const { day, plan } = line;
  if (!plan) return html`<span class="badge">${t(day ? "board.unplanned" : "board.noList")}</span>`;
  if (plan.status === "done" && !isPlanned(line)) return html`<span class="badge warn">${t("outdated")}</span>`;
  const tone = plan.status === "done" ? "good" : plan.status === "failed" ? "bad" : "";
  return html`<span class=${`badge ${tone}`}>${t(`status.${plan.status}`)}</span>`;
}
