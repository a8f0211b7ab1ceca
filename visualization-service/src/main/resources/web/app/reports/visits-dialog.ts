import { html, nothing, type TemplateResult } from "lit";
import { get } from "../core/api";
import { dialog } from "../core/dialog";
import { clock } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Schema } from "../core/types";
import { link } from "../shell/address";
import { phraseFor, t } from "../words/words";
import { label, shortDate } from "./figure";
import { address, type Question } from "./question";
import { type Behind, csvLink, type Desk } from "./report";

type Outcome = Schema<"VisitOutcome">;

const HEADINGS = ["date", "patient", "service", "caregiver"] as const;
const TONES: Partial<Record<Outcome["state"], string>> = { done: "good", "not-made": "bad", "left-out": "bad" };

/** The visits behind a figure. */
export class VisitsDialog implements View {
  private readonly task = new Task();
  private readonly question: Question;
  private page: Schema<"VisitOutcomes"> | undefined;

  constructor(
    private readonly desk: Desk,
    private readonly behind: Behind,
    private readonly close: () => void,
  ) {
    this.question = { ...desk.question, centre: behind.centre ?? desk.question.centre };
    this.load(0);
  }

  render(): TemplateResult {
    const content = html`<div class="body report-sheet" tabindex="0">
        ${this.page ? this.list(this.page) : this.task.placeholder()}
      </div>
      <footer>${csvLink(this.question, { ...this.behind.filter, table: "visits" })}</footer>`;
    return dialog(this.behind.title, "wide", this.close, content);
  }

  private list({ items, nextOffset }: Schema<"VisitOutcomes">): TemplateResult {
    const gone = nextOffset === undefined && items.length < (this.behind.count ?? 1);
    return html`${this.task.alert()} ${gone ? html`<p class="notice">${t("reports.gone")}</p>` : nothing}
      <table ?hidden=${!items.length}>
        <thead>
          <tr>
            ${HEADINGS.map((by) => html`<th scope="col">${t(`reports.by.${by}`)}</th>`)}
            <th scope="col">${t("reports.plannedTime")}</th>
            <th scope="col">${t("reports.reportedTime")}</th>
            <th scope="col">${t("reports.outcome")}</th>
          </tr>
        </thead>
        <tbody>
          ${items.map((visit) => this.row(visit))}
        </tbody>
      </table>
      ${nextOffset === undefined ? nothing : html`<p><button ?disabled=${this.task.busy} @click=${() => this.load(nextOffset)}>${t("more")}</button></p>`}`;
  }

  private row({ centre, date, visit, need, state, reason, late, ...calls }: Outcome): TemplateResult {
    const [published, reported] = [calls.published, calls.reported].map((call) => (call?.withdrawn ? undefined : call));
    const who = reported ?? published;
    return html`<tr>
      <td>
        <a href=${link({ screen: "day", centre, date })}><time>${shortDate(date)}</time></a>
        ${this.question.centre ? nothing : html`<small>${this.desk.centreName(centre)}</small>`}
      </td>
      <th scope="row">
        ${need.name ?? need.patient ?? visit}
        ${need.critical ? html`<span class="badge bad">${t("reports.critical")}</span>` : nothing}
      </th>
      <td>${need.service}</td>
      <td>${who?.caregiverName ?? who?.caregiver}</td>
      <td>${times(published)}</td>
      <td>${state === "not-made" && reported?.end ? clock(reported.end) : times(reported)}</td>
      <td>
        <span class="badge ${TONES[state] ?? ""}">${t(`reports.state.${state}`)}</span>
        ${late ? html`<span class="badge warn">${label("late")}</span>` : nothing} ${reason ? why(reason) : nothing}
      </td>
    </tr>`;
  }

  private load(offset: number): void {
    this.task.run(async () => {
      const filter = { ...this.behind.filter, offset: String(offset), limit: "100" };
      const page = await get<Schema<"VisitOutcomes">>(address(this.question, "visits", filter));
      this.page = { ...page, items: [...(offset ? (this.page?.items ?? []) : []), ...page.items] };
    });
  }
}

function times(call: Schema<"VisitCall"> | undefined): TemplateResult | typeof nothing {
  if (!call?.start && !call?.end) return nothing;
  return html`<time>${[call.start, call.end].map((time) => (time ? clock(time) : "?")).join("–")}</time>`;
}

/** A reason with no words of its own has those of the figure that it adds to. */
function why(reason: string): string {
  if (/location|outside-map|far-from-road|no-route/.test(reason)) return label("notFound");
  if (/pinned|by-hand/.test(reason)) return label("byPlanner");
  const figure =
    reason === "other" ? "otherReason" : reason.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return phraseFor(`reports.reason.${reason}`) ?? phraseFor(`figure.${figure}`) ?? reason;
}
