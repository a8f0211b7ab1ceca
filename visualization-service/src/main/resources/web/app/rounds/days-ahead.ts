import { html, nothing, type TemplateResult } from "lit";
import { addDays, clock, today } from "../core/format";
import { icon } from "../core/icons";
import { link } from "../shell/address";
import { dayName } from "../week/span";
import { t } from "../words/words";
import type { Kept } from "./kept";

const DAYS = 7;

/** When a caregiver works in the coming week. A day with a round leads to it. */
export function daysAhead(ahead: Kept["ahead"]): TemplateResult | typeof nothing {
  if (!ahead?.days.some(({ date }) => date > today())) return nothing;
  const line = (date: string) => {
    const published = ahead.days.filter((day) => day.date === date);
    const rounds = published.flatMap(({ start, end, visits }) =>
      start && end ? `${clock(start)}–${clock(end)} · ${t("visits", { count: visits })}` : [],
    );
    const name = html`<b>${dayName(date)}</b>`;
    return rounds.length
      ? html`<li><a href=${link({ screen: "mine", date })}>${name} ${rounds.join(", ")}${icon("next")}</a></li>`
      : html`<li><span>${name} ${t(published.length ? "ahead.off" : "ahead.unpublished")}</span></li>`;
  };
  const dates = Array.from({ length: DAYS }, (_, days) => addDays(ahead.from, days)).filter((date) => date > today());
  return html`<nav class="card days-ahead" aria-label=${t("ahead")}>
    <h2>${t("ahead")}</h2>
    <ul>
      ${dates.map(line)}
    </ul>
  </nav>`;
}
