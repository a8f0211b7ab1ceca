import { html, nothing, type TemplateResult } from "lit";
import { duration, moment } from "../core/format";
import type { Plan } from "../core/types";
import { t } from "../words/words";
import type { DayState } from "./day-state";

/** The day's plans side by side, the newest first. */
export function planHistory(state: DayState, compare: (() => void) | undefined): TemplateResult | typeof nothing {
  if (!state.plans.length) return nothing;
  const shown = state.scene?.plan;
  const figures = ({ status, totals }: Plan) =>
    status === "done" && totals
      ? [
          t("history.visited", { count: totals.visited }),
          t("leftOut", { count: totals.unvisited }),
          t("history.travel", { time: duration(totals.travelSeconds) }),
        ].join(" · ")
      : t(`status.${status}`);
  return html`<section>
    <h2>${t("history")}</h2>
    <ul class="choices">
      ${state.plans.map(
        (plan) =>
          html`<li>
            <button aria-pressed=${plan.id === shown?.id} @click=${() => state.show(plan)}>
              <span>
                <b>${moment(plan.requestedAt, state.centre.timeZone)}</b>
                ${plan.origin === "search" ? nothing : html`<span class="badge">${t(`origin.${plan.origin}`)}</span>`}
                ${state.isPublished(plan) ? html`<span class="badge good">${t("published")}</span>` : nothing}
                ${state.isOutdated(plan) ? html`<span class="badge">${t("outdated")}</span>` : nothing}
              </span>
              <span>${figures(plan)}</span>
            </button>
          </li>`,
      )}
    </ul>
    ${compare ? html`<p><button class="link" @click=${compare}>${t("handMade")}</button></p>` : nothing}
    ${shown ? html`<button class="link" @click=${() => state.show(undefined)}>${t("history.list")}</button>` : nothing}
  </section>`;
}
