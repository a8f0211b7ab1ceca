import { html, nothing, type TemplateResult } from "lit";
import { api } from "../core/api";
import { clock, distance, duration, nameOf, windows, workSeconds } from "../core/format";
import { FURTHER_COSTS, type Plan, type Route, type Stop, type Totals, type Unvisited } from "../core/types";
import { paint } from "../map/colours";
import { language, phraseFor, t } from "../words/words";
import type { Scene, Selection } from "./scene";

const ABOUT_THE_PLACE = /location|map|road|route/;

export interface PanelActions {
  select: (selection: Selection) => void;
  /** Absent where the day has changed since the plan, and so cannot be mended from it. */
  locate?: (visit: string) => void;
}

/** A plan in words and figures: who is left out comes first. */
export function planPanel(
  scene: Scene,
  plan: Plan,
  selection: Selection,
  actions: PanelActions,
  changes: unknown,
): TemplateResult {
  const route = scene.routes.find(({ caregiver }) => caregiver === selection.caregiver);
  if (route) return timetable(scene, plan, route, selection, actions);
  return html`${plan.travelSource?.includes("estimate") ? html`<p class="notice warn">${t("travel.estimate")}</p>` : nothing}
  ${leftOut(scene, plan.unvisited ?? [], selection, actions)} ${changes}
  ${plan.totals ? totals(scene, plan, plan.totals) : nothing}`;
}

function leftOut(
  scene: Scene,
  unvisited: Unvisited[],
  selection: Selection,
  { select, locate }: PanelActions,
): TemplateResult {
  if (!unvisited.length) return html`<p class="notice good">${t("everyoneVisited")}</p>`;
  return html`<section class="left-out">
    <h2>${t("leftOut", { count: unvisited.length })}</h2>
    <ul class="choices">
      ${unvisited.map((left) => {
        const { visit, reason } = left;
        const care = scene.serviceOf(scene.visit(visit));
        const why = explanation(scene, left);
        return html`<li>
          <button aria-pressed=${visit === selection.visit} @click=${() => select({ visit })}>
            <span><b>${nameOf(scene.visit(visit))}</b> <small>${care}</small></span
            ><span>${why}</span>
          </button>
          ${locate && ABOUT_THE_PLACE.test(reason) ? html`<button class="link" @click=${() => locate(visit)}>${t("location.set")}</button>` : nothing}
        </li>`;
      })}
    </ul>
  </section>`;
}

/** The server's sentence is English, and names a caregiver by id. */
function explanation(scene: Scene, { reason, message, remedy }: Unvisited): string {
  if (!remedy) return language === "en" ? message : (phraseFor(`reason.${reason}`) ?? message);
  const name = remedy.caregiver === undefined ? "" : scene.caregiverName(remedy.caregiver);
  const why = t(reason === "crowded-out" ? "remedy.crowded" : "remedy.impossible");
  return `${why} ${t(`remedy.${remedy.change}`, { minutes: remedy.minutes, name })}`;
}

function furtherCosts({ costParts }: Totals): TemplateResult | typeof nothing {
  const parts = FURTHER_COSTS.filter((part) => costParts?.[part]).map(
    (part) => `${t(`cost.${part}`)} ${duration(costParts?.[part] ?? 0)}`,
  );
  return parts.length ? html`<p class="hint">${t("cost", { parts: parts.join(", ") })}</p>` : nothing;
}

function totals(scene: Scene, plan: Plan, sum: Totals): TemplateResult {
  const work = scene.routes.map(workSeconds);
  const [least, most] = work.length ? [Math.min(...work), Math.max(...work)] : [0, 0];
  const absent = plan.absent ?? [];
  const idle = scene.day.caregivers.filter(
    ({ id }) => !absent.includes(id) && !scene.routes.some(({ caregiver }) => caregiver === id),
  );
  const figure = (label: string, value: string, note: string) =>
    html`<div>
      <dt>${label}</dt>
      <dd>${value}<small>${note}</small></dd>
    </div>`;
  const source = plan.travelSource ?? "";
  return html`<section>
    <h2>${t("totals")}</h2>
    <dl class="figures">
      ${figure(t("totals.visited"), String(sum.visited), t("totals.of", { count: sum.visited + sum.unvisited }))}
      ${figure(t("totals.travel"), duration(sum.travelSeconds), sum.travelMetres === undefined ? "" : distance(sum.travelMetres))}
      ${figure(t("totals.work"), duration(sum.workSeconds), t("caregivers", { count: work.length }))}
      ${figure(t("totals.spread"), duration(most - least), t("totals.spread.note"))}
    </dl>
    ${sum.expectedLateStarts === undefined ? nothing : html`<p class="hint">${t("totals.late", { count: Math.round(sum.expectedLateStarts) })}</p>`}
    ${furtherCosts(sum)}
    ${plan.now ? html`<p class="hint">${t("replan.since", { time: clock(plan.now) })}</p>` : nothing}
    ${absent.length ? html`<p class="hint">${t("replan.absent")}: ${absent.map((id) => scene.caregiverName(id)).join(", ")}</p>` : nothing}
    ${plan.pins?.length ? html`<p class="hint">${t("edit.pins", { count: plan.pins.length })}</p>` : nothing}
    ${idle.length ? html`<p class="hint">${t("totals.idle", { names: idle.map(nameOf).join(", ") })}</p>` : nothing}
    <p class="hint">${t("travel.source", { source: phraseFor(`source.${source}`) ?? source })}</p>
    ${work.length ? html`<p class="hint">${t("plan.choose")}</p>` : nothing}
  </section>`;
}

function timetable(
  scene: Scene,
  plan: Plan,
  route: Route,
  selection: Selection,
  { select }: PanelActions,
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
        stop.kind === "break" ? ` · ${duration((Date.parse(stop.end) - Date.parse(stop.start)) / 1000)}` : "";
      return html`<li>
        ${leg}
        <div class=${`line ${stop.kind}`}>
          <time>${clock(stop.start)}</time><span>${t(`stop.${stop.kind}`)}${length}</span>
        </div>
      </li>`;
    }
    const visit = scene.visit(stop.place);
    const details = [
      scene.done.has(visit.id) && `✓ ${t("done")}`,
      scene.isPinned(visit.id) && t("edit.pinned"),
      visit.address,
      scene.serviceOf(visit),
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
        <span class="number">${++number}</span>
        <span><b>${nameOf(visit)}</b><small>${details.filter(Boolean).join(" · ")}</small></span>
      </button>
    </li>`;
  };
  return html`<section class="timetable" .style=${paint(scene.colourOf(caregiver))}>
    <button class="link" @click=${() => select({})}>‹ ${t("allRoutes")}</button>
    <h2><i class="swatch"></i>${scene.caregiverName(caregiver)}</h2>
    <ol>
      ${route.stops.map(line)}
    </ol>
    ${plan.status === "done" ? html`<a href=${api`/plans/${plan.id}/calendar?caregiver=${caregiver}&language=${language}`} download>${t("download.calendar")}</a>` : nothing}
  </section>`;
}
