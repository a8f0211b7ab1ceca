import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { clock, nameOf } from "../core/format";
import { phoneLinks } from "../core/phone-links";
import type { Scene } from "../day/scene";
import { criticalBadge } from "../day/visit-details";
import { t } from "../words/words";
import { alertsOf, isReported, type Progress, type Standing } from "./progress";
import { standingInWords } from "./standing";

interface Actions {
  show: (visit: string) => void;
  report: (visit: string) => void;
  /** Offers other days to a visit that was not made. */
  later: (visit: string) => unknown;
  /** Absent while changes by hand are not saved, or a search runs. */
  replan: (() => void) | undefined;
}

/** How far the published plan has come, and what needs the planner. It shares the map's place, so that it moves no control. */
export function livePanel(progress: Progress, list: Scene, actions: Actions): TemplateResult {
  const { alerts, silent } = alertsOf(progress);
  const due = progress.visits.filter(({ state }) => state !== "cancelled");
  const count = (wanted: Standing["state"]) => due.filter(({ state }) => state === wanted).length;
  const tally = due.some(isReported)
    ? [
        t("live.done", { count: count("done"), all: due.length }),
        count("started") ? t("live.started", { count: count("started") }) : "",
      ]
    : [t("live.noReports")];
  const items = (standings: Standing[]) =>
    html`<ul>
      ${repeat(
        standings,
        ({ visit }) => visit,
        (standing) => item(standing, list, actions),
      )}
    </ul>`;
  // One delay runs through the rest of a round, and would bury the other rounds' alerts.
  const late = alerts.filter(({ alert, critical }) => alert === "will-be-late" && !critical);
  const knockOn = late.filter(
    (standing) => late.find(({ caregiver }) => caregiver === standing.caregiver) !== standing,
  );
  const unheard = [...new Set(silent.map(({ caregiver }) => list.caregiverName(caregiver ?? "")))];
  return html`<section class="live" aria-label=${t("live")}>
    <p class="tally">${tally.filter(Boolean).join(" · ")}</p>
    <details class="alerts" open ?hidden=${!alerts.length}>
      <summary><b aria-live="polite">${t("live.alerts", { count: alerts.length })}</b></summary>
      ${items(alerts.filter((standing) => !knockOn.includes(standing)))}
      <details class="quiet" ?hidden=${!knockOn.length}>
        <summary>${t("live.knockOn", { count: knockOn.length })}</summary>
        ${items(knockOn)}
      </details>
    </details>
    <details class="quiet" ?hidden=${!silent.length}>
      <summary>${t("live.silent", { count: unheard.length })}</summary>
      <p class="hint">${t("live.silent.note", { names: unheard.join(", ") })}</p>
      ${items(silent)}
    </details>
  </section>`;
}

function item(standing: Standing, list: Scene, { show, report, replan, later }: Actions): TemplateResult {
  const visit = list.visit(standing.visit);
  const name = standing.name ?? nameOf(visit);
  const { caregiver, plannedStart, alert } = standing;
  const about = [
    standing.service,
    caregiver && list.caregiverName(caregiver),
    alert !== "overdue" && alert !== "will-be-late" && plannedStart && clock(plannedStart),
  ];
  const action = (label: string, act: () => void) =>
    html`<button class="link" aria-label=${`${label}: ${name}`} @click=${act}>${label}</button>`;
  return html`<li class=${alert ?? ""}>
    <div>
      <button class="link" @click=${() => show(visit.id)}><b>${name}</b></button>
      ${criticalBadge(standing.critical)} <small>${about.filter(Boolean).join(" · ")}</small>
    </div>
    <div>${standingInWords(standing)}</div>
    <div class="row">
      ${visit.phone ? html`<span>${phoneLinks(visit.phone)}</span>` : nothing}
      ${caregiver ? action(t("live.report"), () => report(visit.id)) : nothing}
      ${replan ? action(t("replan"), replan) : nothing}
    </div>
    ${alert === "overdue" || alert === "will-be-late" ? nothing : later(visit.id)}
  </li>`;
}
