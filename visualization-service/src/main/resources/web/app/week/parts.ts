import { html, nothing, type TemplateResult } from "lit";
import { clock, today } from "../core/format";
import { criticalBadge } from "../day/visit-details";
import { paint } from "../map/colours";
import { t } from "../words/words";
import type { Call, Roster, WeekDay } from "./roster";
import { dayName, type Span } from "./span";

/** What every view of a week is drawn from. */
export interface Desk {
  span: Span;
  roster: Roster;
  open: (call: Call) => void;
  grab: (call: Call, press: PointerEvent) => void;
}

/** A visit, to open or to drag. */
export function chip(desk: Desk, call: Call, title: string, note?: string, colour?: number): TemplateResult {
  const movable = Boolean(call.movesTo?.length);
  return html`<button
    class="chip ${call.trouble ? "bad" : ""} ${movable ? "movable" : ""}"
    .style=${colour === undefined || colour < 0 ? "" : paint(colour)}
    @click=${() => desk.open(call)}
    @pointerdown=${movable ? (press: PointerEvent) => desk.grab(call, press) : nothing}
  >
    <span
      >${call.start ? html`<time>${clock(call.start)}</time>` : nothing}
      <b>${title}</b> ${criticalBadge(call.trouble !== undefined && call.priority === "critical")}</span
    >
    ${note ? html`<small>${note}</small>` : nothing}
    ${movable ? html`<span class="unseen">${t("week.movable")}</span>` : nothing}
  </button>`;
}

/** Who comes, or else that nobody does. */
export function comerOf({ roster }: Desk, { caregiver, trouble, service }: Call): string {
  if (trouble) return t("week.nobody");
  return caregiver === undefined ? (service ?? t("week.day.filled")) : roster.caregiverName(caregiver);
}

/** A day's name, which opens it, and how far it has come. */
export function dayHead({ span }: Desk, day: WeekDay): TemplateResult {
  const [standing, looks] = standingOf(day);
  const isToday = day.date === today(span.centre.timeZone);
  return html`<a href=${span.linkToDay(day.date)} aria-current=${isToday ? "date" : nothing}>${dayName(day.date)}</a>
    <span class="badge ${looks}">${t(`week.day.${standing}`)}</span>
    ${day.holiday === undefined ? nothing : html`<small class="holiday">${day.holiday}</small>`}`;
}

function standingOf({ revision, plan, published, pending, stale }: WeekDay) {
  if (pending) return ["pending", ""] as const;
  if (!plan) return [revision ? "filled" : "empty", ""] as const;
  if (stale) return ["stale", "warn"] as const;
  return plan.id === published?.id ? (["published", "good"] as const) : (["draft", "warn"] as const);
}

/** A table with a column for each day. */
export function grid(desk: Desk, corner: string, rows: unknown): TemplateResult {
  const { days } = desk.roster.week;
  return html`<table class="week" .style=${`--days:${days.length}`}>
    <thead>
      <tr>
        <th scope="col">${corner}</th>
        ${days.map((day) => html`<th scope="col" data-date=${day.date}>${dayHead(desk, day)}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}

export function cells({ roster }: Desk, content: (day: WeekDay) => unknown): TemplateResult[] {
  return roster.week.days.map((day) => html`<td data-date=${day.date}>${content(day)}</td>`);
}

/** One person's days, side by side or, on a phone, one below the other. */
export function columns(desk: Desk, content: (day: WeekDay) => unknown): TemplateResult {
  return html`<div class="week-columns">
    ${desk.roster.week.days.map(
      (day) =>
        html`<section data-date=${day.date}>
          <h3>${dayHead(desk, day)}</h3>
          ${content(day)}
        </section>`,
    )}
  </div>`;
}
