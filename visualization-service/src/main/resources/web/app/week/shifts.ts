import { html, nothing, type TemplateResult } from "lit";
import { clock, duration } from "../core/format";
import type { Schema } from "../core/types";
import { language, t } from "../words/words";
import type { Roster, WeekDay } from "./roster";

type Worker = Schema<"WeekCaregiver">;

/** The clock hours, from the day's midnight, that every bar of a week spans. */
export type Scale = [from: number, to: number];

const hourOf = (date: string, time: string) => (Date.parse(`${time.slice(0, 16)}Z`) - Date.parse(date)) / 3_600_000;

export function scaleOf({ week }: Roster): Scale {
  const hours = week.days.flatMap(({ date, shifts }) =>
    shifts.flatMap(({ start, end, roundEnd }) => [start, end, roundEnd ?? end].map((time) => hourOf(date, time))),
  );
  return [Math.min(...hours), Math.max(...hours)];
}

/** A caregiver's day at a glance: their round within their shift. */
export function shiftOf(
  roster: Roster,
  { id }: Worker,
  day: WeekDay,
  [from, to]: Scale,
): TemplateResult | typeof nothing {
  const shift = day.shifts.find(({ caregiver }) => caregiver === id);
  if (!shift) return nothing;
  const { roundStart, roundEnd } = shift;
  const percent = (time: string) => (100 * (hourOf(day.date, time) - from)) / (to - from);
  const place = (start: string, end: string) => `left:${percent(start)}%;right:${100 - percent(end)}%`;
  const count = roster.callsOf(id).filter(({ date }) => date === day.date).length;
  const rest = roster.week.breaches.find(
    ({ kind, caregiver, date }) => kind === "rest" && caregiver === id && date === day.date,
  );
  return html`<div class="shift ${roundStart ? "" : "idle"}">
    <time>${clock(roundStart ?? shift.start)}–${clock(roundEnd ?? shift.end)}</time>
    <small>${count ? t("visits", { count }) : day.plan && !shift.absent ? t("week.free") : ""}</small>
    <span class="span">
      <i .style=${place(shift.start, shift.end)}></i>
      ${roundStart && roundEnd ? html`<i class="out" .style=${place(roundStart, roundEnd)}></i>` : nothing}
    </span>
    ${shift.absent ? html`<span class="badge warn">${t("week.absent")}</span>` : nothing}
    ${rest ? html`<span class="badge bad">${t("week.rest", { time: duration(rest.seconds) })}</span>` : nothing}
  </div>`;
}

/** The work of each calendar week against the contract. */
export function hoursOf(roster: Roster, { id, hours, contract }: Worker): TemplateResult[] {
  const most = contract?.weeklyHours;
  const figure = (value: number) => value.toLocaleString(language, { maximumFractionDigits: 1 });
  return hours.map(({ monday, workSeconds }) => {
    const worked = workSeconds / 3600;
    const over = roster.week.breaches.find(
      ({ kind, caregiver, date }) => kind === "hours" && caregiver === id && date === monday,
    );
    if (most === undefined) return html`<small class="hours">${t("week.hours", { worked: figure(worked) })}</small>`;
    return html`<small class="hours ${over ? "over" : ""}">
      ${t("week.hoursOf", { worked: figure(worked), most: figure(most) })}
      ${over ? html`<span class="badge bad">+${duration(over.seconds)}</span>` : html`<span class="span"><i class="out" .style=${`left:0;width:${Math.min(100, (100 * worked) / most) || 0}%`}></i></span>`}
    </small>`;
  });
}
