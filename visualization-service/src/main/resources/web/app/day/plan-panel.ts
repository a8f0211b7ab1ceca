import { html, nothing, type TemplateResult } from "lit";
import { api } from "../core/api";
import { clock, distance, duration, nameOf, windows, workSeconds } from "../core/format";
import type { Plan, Route, Stop, Totals, Unvisited } from "../core/types";
import type { Standings } from "../live/progress";
import { looksOf, signOf, standingInWords } from "../live/standing";
import { paint } from "../map/colours";
import { language, phraseFor, t } from "../words/words";
import type { Scene, Selection } from "./scene";
import { criticalBadge, partnersOf } from "./visit-details";

const FURTHER_COSTS = ["lateness", "overtime", "wishes", "unfamiliar", "load", "risk", "waiting"] as const;
const ABOUT_THE_PLACE = /location|map|road|route/;

export interface PanelActions {
  select: (selection: Selection) => void;
  /** Absent where the day has changed since the plan, and so cannot be mended from it. */
  locate?: (visit: string) => void;
  standings: Standings;
  /** What is shown under the chosen visit. */
  details: (visit: string) => unknown;
}

/** What is shown while no round is chosen. The counts are of the list as it stands, whatever the plan's age. */
interface Overview {
  coverage: unknown;
  grounds: unknown;
  changes: unknown;
  visited: number;
  due: number;
}

/** A plan in words and figures: who is left out comes first. */
export function planPanel(
  scene: Scene,
  plan: Plan,
  selection: Selection,
  actions: PanelActions,
  overview: Overview,
): TemplateResult {
  const route = scene.routes.find(({ caregiver }) => caregiver === selection.caregiver);
  if (route) return timetable(scene, plan, route, selection, actions);
  return html`${plan.travelSource?.includes("estimate") ? html`<p class="notice warn">${t("travel.estimate")}</p>` : nothing}
  ${overview.coverage} ${leftOut(scene, plan.unvisited ?? [], selection, actions)} ${overview.grounds}
  ${overview.changes} ${plan.totals ? totals(scene, plan, plan.totals, overview) : nothing}`;
}

function leftOut(
  scene: Scene,
  unvisited: Unvisited[],
  selection: Selection,
  { select, locate, details }: PanelActions,
): TemplateResult | typeof nothing {
  if (!unvisited.length) return nothing;
  const isCritical = ({ visit }: Unvisited) => scene.visit(visit).priority === "critical";
  return html`<section class="left-out">
    <h2>${t("leftOut", { count: unvisited.length })}</h2>
    <ul class="choices">
      ${unvisited
        .toSorted((a, b) => Number(isCritical(b)) - Number(isCritical(a)))
        .map((left) => {
          const { visit, reason } = left;
          const care = scene.serviceOf(scene.visit(visit));
          const why = explanation(scene, left);
          return html`<li>
            <button aria-pressed=${visit === selection.visit} @click=${() => select({ visit })}>
              <span><b>${nameOf(scene.visit(visit))}</b> ${criticalBadge(isCritical(left))} <small>${care}</small></span
              ><span>${why}</span>
            </button>
            ${locate && ABOUT_THE_PLACE.test(reason) ? html`<button class="link" @click=${() => locate(visit)}>${t("location.set")}</button>` : nothing}
            ${visit === selection.visit ? details(visit) : nothing}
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

function totals(scene: Scene, plan: Plan, sum: Totals, { visited, due }: Overview): TemplateResult {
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
      ${figure(t("totals.visited"), String(visited), t("totals.of", { count: due }))}
      ${figure(t("totals.travel"), duration(sum.travelSeconds), sum.travelMetres === undefined ? "" : distance(sum.travelMetres))}
      ${figure(t("totals.work"), duration(sum.workSeconds), t("caregivers", { count: work.length }))}
      ${figure(t("totals.spread"), duration(most - least), t("totals.spread.note"))}
    </dl>
    ${sum.expectedLateStarts === undefined ? nothing : html`<p class="hint">${t("totals.late", { count: Math.round(sum.expectedLateStarts) })}</p>`}
    ${furtherCosts(sum)}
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
        stop.kind === "break" ? ` · ${duration((Date.parse(stop.end) - Date.parse(stop.start)) / 1000)}` : "";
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
    <h2><i class="swatch"></i>${scene.caregiverName(caregiver)}</h2>
    <ol>
      ${route.stops.map(line)}
    </ol>
    ${plan.status === "done" ? html`<a href=${api`/plans/${plan.id}/calendar?caregiver=${caregiver}&language=${language}`} download>${t("download.calendar")}</a>` : nothing}
  </section>`;
}
