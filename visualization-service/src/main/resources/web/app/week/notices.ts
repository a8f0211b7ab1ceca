import { html, nothing, type TemplateResult } from "lit";
import { duration, nameOf } from "../core/format";
import type { Schema } from "../core/types";
import { inOwnWords } from "../words/faults";
import { language, t } from "../words/words";
import { breachInWords } from "./breaches";
import type { Roster } from "./roster";
import { dayName } from "./span";
import type { Search, WeekState } from "./week-state";

type Part = TemplateResult | typeof nothing;

const MOST_BREACHES_UNFOLDED = 3;

/** What is going on, and what is amiss. */
export function notices(state: WeekState, roster: Roster): TemplateResult {
  const { running } = state;
  return html`<div class="week-notices">
    ${state.poll.alert()} ${state.task.alert()}
    ${running ? progress(state, running) : [failure(state), moved(state, roster), outOfDate(state), breaches(state, roster)]}
  </div>`;
}

export function figures({ visited, travelSeconds, facesPerPatient, shareWithin30 }: Schema<"WeekTotals">): Part {
  if (!visited) return nothing;
  const figure = (value: string, label: string) => html`<span><b>${value}</b> ${label}</span>`;
  return html`<p class="week-figures">
    ${figure(facesPerPatient.toLocaleString(language, { maximumFractionDigits: 1 }), t("week.faces"))}
    ${figure((Math.floor(100 * shareWithin30) / 100).toLocaleString(language, { style: "percent" }), t("week.steady"))}
    ${figure(duration(travelSeconds), t("week.travel"))}
  </p>`;
}

function progress(state: WeekState, search: Search): Part {
  const { totals } = search;
  return html`<div class="notice searching">
    <div role="status">${t(`status.${search.status}`)}</div>
    <progress aria-label=${t("progress")} value=${search.progress || nothing}></progress>
    ${totals ? html`<b>${t("leftOut", { count: totals.unvisited })}</b>${figures(totals)}` : nothing}
    <button ?disabled=${!totals || state.task.busy} @click=${() => state.end(search, "stop")}>${t("week.stop")}</button>
    <button ?disabled=${state.task.busy} @click=${() => state.end(search, "cancel")}>${t("week.cancel")}</button>
  </div>`;
}

function failure({ search, ahead }: WeekState): Part {
  if (search?.status !== "failed") return nothing;
  const overtaken = ahead.some(({ plan }) => plan && Date.parse(plan.requestedAt) > Date.parse(search.updatedAt));
  return overtaken
    ? nothing
    : html`<p class="notice bad" role="alert">${t("status.failed")}: ${inOwnWords(search.failure ?? "")}</p>`;
}

function moved(state: WeekState, roster: Roster): Part {
  if (!state.moved) return nothing;
  const { call, to } = state.moved;
  const now = roster.call(call.id, to);
  const back = now?.date === to && now.movesTo?.includes(call.date) ? now : undefined;
  return html`<p class="notice" role="status">
    ${t("week.moved", { name: nameOf(call), from: dayName(call.date), to: dayName(to) })}
    ${back ? html`<button ?disabled=${state.task.busy} @click=${() => state.move(back, call.date)}>${t("week.moveBack")}</button>` : nothing}
  </p>`;
}

function outOfDate({ ahead, span }: WeekState): Part[] {
  const notice = (word: "week.differences" | "week.stale" | "week.begun", days: typeof ahead) =>
    days.length
      ? html`<p class="notice warn">
          ${t(word)}
          <span class="row">${days.map(({ date }) => html`<a href=${span.linkToDay(date)}>${dayName(date)}</a>`)}</span>
        </p>`
      : nothing;
  const stale = ahead.filter(({ stale, pending }) => stale && !pending);
  return [
    notice(
      "week.differences",
      ahead.filter(({ differences }) => differences),
    ),
    notice(
      "week.stale",
      stale.filter(({ begun }) => !begun),
    ),
    notice(
      "week.begun",
      stale.filter(({ begun }) => begun),
    ),
  ];
}

function breaches({ span }: WeekState, roster: Roster): Part {
  const all = roster.week.breaches;
  if (!all.length) return nothing;
  return html`<details class="notice bad breaches" ?open=${all.length <= MOST_BREACHES_UNFOLDED}>
    <summary>${t("week.breaches", { count: all.length })}</summary>
    <ul>
      ${all.map(
        (breach) =>
          html`<li>
            <a href=${span.link({ of: "caregivers", who: breach.caregiver })}
              >${roster.caregiverName(breach.caregiver)}</a
            >: ${breachInWords(breach)}
          </li>`,
      )}
    </ul>
  </details>`;
}
