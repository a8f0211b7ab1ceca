import { html, nothing, type TemplateResult } from "lit";
import { api } from "../core/api";
import { clock, duration, nameOf, visitsOf, windows, workSeconds } from "../core/format";
import type { Plan, Route, Stop } from "../core/types";
import { looksOf, signOf, standingInWords } from "../live/standing";
import { paint } from "../map/colours";
import { language, t } from "../words/words";
import { caregiverTag } from "./caregiver-tag";
import type { PanelActions } from "./plan-panel";
import type { Scene, Selection } from "./scene";
import { criticalBadge, partnersOf } from "./visit-details";

/** One caregiver's stops in order. */
export function timetable(
  scene: Scene,
  plan: Plan,
  route: Route,
  selection: Selection,
  { select, standings, details }: PanelActions,
): TemplateResult {
  const { caregiver } = route;
  let number = 0;
  const line = (stop: Stop) => {
    const trip = [
      stop.travelSeconds ? `${t("stop.travel")} ${duration(stop.travelSeconds)}` : "",
      stop.waitSeconds >= 60 ? `${t("stop.wait")} ${duration(stop.waitSeconds)}` : "",
    ].filter(Boolean);
    const leg = trip.length ? html`<small class="leg">${trip.join(" · ")}</small>` : nothing;
    if (stop.kind !== "visit") {
      const length =
        stop.kind === "break" || stop.kind === "off"
          ? ` · ${duration((Date.parse(stop.end) - Date.parse(stop.start)) / 1000)}`
          : "";
      return html`<li>
        ${leg}
        <div class=${`line ${stop.kind}`}>
          <time>${clock(stop.start)}</time><span>${t(`stop.${stop.kind}`)}${length}</span>
        </div>
      </li>`;
    }
    const visit = scene.visit(stop.place);
    const standing = standings.get(visit.id);
    const partners = partnersOf(scene, visit);
    const about = [
      scene.isPinned(visit.id) && t("edit.pinned"),
      visit.address,
      scene.serviceOf(visit),
      partners && t("details.with", { names: partners }),
      visit.windows && t("window", { times: windows(visit.windows) }),
      visit.windows &&
        stop.onTimeChance !== undefined &&
        t("stop.onTime", { percent: Math.floor(100 * stop.onTimeChance) }),
    ];
    return html`<li>
      ${leg}
      <button
        class="line"
        aria-pressed=${visit.id === selection.visit}
        @click=${() => select({ caregiver, visit: visit.id })}
      >
        <time>${clock(stop.start)}<small>${clock(stop.end)}</small></time>
        <span class=${`number ${looksOf(standing)}`}>${++number}</span>
        <span
          ><b>${nameOf(visit)}</b> ${criticalBadge(visit.priority === "critical")}<small
            class=${`standing ${looksOf(standing)}`}
            >${signOf(standing)} ${standingInWords(standing)}</small
          ><small>${about.filter(Boolean).join(" · ")}</small></span
        >
      </button>
      ${visit.id === selection.visit ? details(visit.id) : nothing}
    </li>`;
  };
  return html`<section class="timetable" .style=${paint(scene.colourOf(caregiver))}>
    <button class="link" @click=${() => select({})}>‹ ${t("allRoutes")}</button>
    <h2>${caregiverTag(scene, caregiver)}${scene.caregiverName(caregiver)}</h2>
    <p class="hint">${t("visits", { count: visitsOf(route).length })} · ${duration(workSeconds(route))}</p>
    <ol>
      ${route.stops.map(line)}
    </ol>
    ${plan.status === "done" ? html`<a href=${api`/plans/${plan.id}/calendar?caregiver=${caregiver}&language=${language}`} download>${t("download.calendar")}</a>` : nothing}
  </section>`;
}
