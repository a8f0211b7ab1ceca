import { html, nothing, type TemplateResult } from "lit";
import { nameOf } from "../core/format";
import type { Plan, Unvisited } from "../core/types";
import type { Standings } from "../live/progress";
import { inOwnWords } from "../words/faults";
import { t } from "../words/words";
import type { Scene, Selection } from "./scene";
import { timetable } from "./timetable";
import { totals } from "./totals";
import { criticalBadge } from "./visit-details";

const ABOUT_THE_PLACE = /location|map|road|route/;

export interface PanelActions {
  select: (selection: Selection) => void;
  /** Absent where the day has changed since the plan, and so cannot be mended from it. */
  locate?: (visit: string) => void;
  standings: Standings;
  /** Offers other days to a visit that is left out. */
  later: (visit: string) => unknown;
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
  { select, locate, later, details }: PanelActions,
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
          const why = whyLeftOut(scene, left);
          return html`<li>
            <button aria-pressed=${visit === selection.visit} @click=${() => select({ visit })}>
              <span><b>${nameOf(scene.visit(visit))}</b> ${criticalBadge(isCritical(left))} <small>${care}</small></span
              ><span>${why}</span>
            </button>
            ${locate && ABOUT_THE_PLACE.test(reason) ? html`<button class="link" @click=${() => locate(visit)}>${t("location.set")}</button>` : nothing}
            ${later(visit)} ${visit === selection.visit ? details(visit) : nothing}
          </li>`;
        })}
    </ul>
  </section>`;
}

/** The server's sentence for a remedy names a caregiver by id. */
export function whyLeftOut(scene: Pick<Scene, "caregiverName">, { reason, message, remedy }: Unvisited): string {
  if (!remedy) return inOwnWords(message);
  const name = remedy.caregiver === undefined ? "" : scene.caregiverName(remedy.caregiver);
  const why = t(reason === "crowded-out" ? "remedy.crowded" : "remedy.impossible");
  return `${why} ${t(`remedy.${remedy.change}`, { minutes: remedy.minutes, count: remedy.count ?? 0, name })}`;
}
