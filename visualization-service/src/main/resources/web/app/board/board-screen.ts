import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { api, getAll, post } from "../core/api";
import { datePicker } from "../core/date-picker";
import { duration, longDate } from "../core/format";
import { Poll } from "../core/poll";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Plan, Schema } from "../core/types";
import { go, link } from "../shell/address";
import { inOwnWords } from "../words/faults";
import { t } from "../words/words";
import { Attention } from "./attention";

type Line = Schema<"BoardLine">;
type Outcome = Schema<"BoardOutcome">;

const POLL_MILLIS = 2000;

/** Every centre's day at a glance, those that need attention first. */
export class BoardScreen implements View {
  private readonly task = new Task();
  private readonly planning = new Task();
  private lines: Line[] | undefined;
  private outcomes: Outcome[] | undefined;
  private readonly poll = new Poll(POLL_MILLIS, () => this.load());
  private readonly attention: Attention;

  constructor(private readonly date: string) {
    this.attention = new Attention(date);
    this.task.run(() => this.load());
  }

  render(): TemplateResult {
    return html`<div class="toolbar">
        ${datePicker(this.date, (date) => go({ date }))}
        <div class="heading">
          <h1>${longDate(this.date)}</h1>
          ${this.lines ? html`<small role="status">${this.summary(this.lines)}</small>` : nothing}
        </div>
        <button class="primary" ?disabled=${!this.lines?.length || this.planning.busy} @click=${() => this.planAll()}>
          ${t("board.planAll")}
        </button>
      </div>
      ${this.lines ? html`<div class="sheet">${this.planning.alert()} ${this.started()} ${this.poll.alert()} ${this.table(this.lines)}</div>` : this.task.placeholder()}`;
  }

  dispose(): void {
    this.poll.dispose();
    this.attention.dispose();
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
      "board.attention",
    ] as const;
    return html`<table>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${t(column)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${repeat(
          lines.toSorted((a, b) => this.urgency(b) - this.urgency(a)),
          ({ centre }) => centre,
          (line) => this.row(line),
        )}
      </tbody>
    </table>`;
  }

  private row(line: Line): TemplateResult {
    const { centre, day, plan, published } = line;
    const totals = countingPlan(line)?.totals;
    const refusal = this.outcomes?.find((outcome) => outcome.centre === centre)?.detail;
    return html`<tr>
      <th scope="row"><a href=${link({ screen: "day", centre, date: this.date })}>${line.name ?? centre}</a></th>
      <td>${day?.visits ?? "–"}</td>
      <td>${day?.caregivers ?? "–"}</td>
      <td>${standing(line)} <small>${inOwnWords(refusal ?? plan?.failure ?? "")}</small></td>
      <td>
        ${totals?.unvisited ? html`<span class="badge bad">${totals.unvisited}</span>` : (totals?.unvisited ?? "–")}
      </td>
      <td>${totals ? duration(totals.travelSeconds) : "–"}</td>
      <td>${published ? t(published.id === plan?.id ? "yes" : "board.earlier") : t("no")}</td>
      <td>${this.attention.badges(centre)}</td>
    </tr>`;
  }

  private planAll(): void {
    this.planning.run(async () => {
      this.outcomes = (await post<{ items: Outcome[] }>(api`/board/${this.date}/plans`, { stopEarly: true })).items;
      await this.load();
    });
  }

  private async load(): Promise<void> {
    const lines = await getAll<Line>(api`/board/${this.date}`);
    if (JSON.stringify(lines) === JSON.stringify(this.lines)) return;
    this.lines = lines;
    this.attention.follow(
      lines.flatMap(({ centre, day, published }) =>
        day ? [[centre, `${day.revision} ${published?.id ?? ""}`] as const] : [],
      ),
    );
    redraw();
  }

  private urgency(line: Line): number {
    if (this.attention.isUrgent(line.centre)) return 4;
    if (line.plan?.status === "failed") return 3;
    if (countingPlan(line)?.totals?.unvisited) return 2;
    return isPlanned(line) && !this.attention.isNeeded(line.centre) ? 0 : 1;
  }

  private summary(lines: Line[]): string {
    const missed = lines.reduce((sum, line) => sum + (countingPlan(line)?.totals?.unvisited ?? 0), 0);
    const needy = lines.filter(({ centre }) => this.attention.isNeeded(centre)).length;
    return [
      t("board.planned", { count: lines.filter(isPlanned).length, all: lines.length }),
      t("leftOut", { count: missed }),
      ...(needy ? [t("board.needy", { count: needy })] : []),
    ].join(" · ");
  }
}

function isPlanned({ day, plan }: Line): boolean {
  return plan?.status === "done" && plan.dayRevision === day?.revision;
}

/** The plan whose figures are shown: the one that caregivers have, since a better draft helps no patient. */
function countingPlan(line: Line): Plan | undefined {
  return line.published ?? (isPlanned(line) ? line.plan : undefined);
}

function standing(line: Line): TemplateResult {
  const { day, plan } = line;
  if (!plan) return html`<span class="badge">${t(day ? "board.unplanned" : "board.noList")}</span>`;
  if (plan.status === "done" && !isPlanned(line)) return html`<span class="badge warn">${t("outdated")}</span>`;
  const tone = plan.status === "done" ? "good" : plan.status === "failed" ? "bad" : "";
  return html`<span class=${`badge ${tone}`}>${t(`status.${plan.status}`)}</span>`;
}
