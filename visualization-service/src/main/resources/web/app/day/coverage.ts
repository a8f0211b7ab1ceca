import { html, nothing, type TemplateResult } from "lit";
import { nameOf, visitsOf } from "../core/format";
import type { Plan, Visit } from "../core/types";
import { hasBegun, type Standings } from "../live/progress";
import { t } from "../words/words";
import type { DayState } from "./day-state";
import type { Scene } from "./scene";

const MOST_NAMED = 5;
const CAUSES = ["unplanned", "absent", "not-made"] as const;

/** The visits of the list as it stands that a plan leaves without care, beyond those that it names as left out. */
export type Gaps = ReadonlyMap<Visit, (typeof CAUSES)[number]>;

/** Names the gaps. It says that everyone is visited only when nothing puts that in doubt. */
export function coverage(
  state: DayState,
  plan: Plan,
  standings: Standings,
  gaps: Gaps,
): TemplateResult | typeof nothing {
  if (gaps.size) {
    const line = (cause: (typeof CAUSES)[number]) => {
      const visits = [...gaps.keys()].filter((visit) => gaps.get(visit) === cause);
      const names = visits
        .toSorted((a, b) => Number(b.priority === "critical") - Number(a.priority === "critical"))
        .slice(0, MOST_NAMED)
        .map(nameOf)
        .concat(visits.length > MOST_NAMED ? "…" : []);
      return visits.length
        ? html`<li>${t(`gaps.${cause}`, { count: visits.length, names: names.join(", ") })}</li>`
        : nothing;
    };
    return html`<div class="notice bad gaps">
      <ul>
        ${CAUSES.map(line)}
      </ul>
    </div>`;
  }
  const inDoubt =
    plan.unvisited?.length ||
    state.isOutdated(plan) ||
    state.feed.differences.length ||
    [...standings.values()].some(({ alert }) => alert === "overdue" || alert === "uncovered");
  if (inDoubt) return nothing;
  const waiting = state.feed.published && standings !== state.feed.standings;
  return html`<p class="notice good">${t(waiting ? "gaps.none.draft" : "everyoneVisited")}</p>`;
}

export function gapsOf(state: DayState, scene: Scene, standings: Standings): Gaps {
  const listed = new Set(state.stored?.value.caregivers.map(({ id }) => id));
  const absences = state.grounds?.absent ?? [];
  const stranded = new Set(
    scene.routes.flatMap((route) => {
      const absence = absences.find(({ caregiver }) => caregiver === route.caregiver);
      if (!absence && listed.has(route.caregiver)) return [];
      return visitsOf({ ...route, stops: route.stops.slice(route.keptStops) })
        .filter(({ start }) => !(Date.parse(start) < Date.parse(absence?.from ?? "")))
        .map(({ place }) => place);
    }),
  );
  const known = new Set(scene.day.visits.map(({ id }) => id));
  const leftOut = new Set(scene.plan?.unvisited?.map(({ visit }) => visit));
  const causeOf = ({ id }: Visit) => {
    if (leftOut.has(id) || hasBegun(standings.get(id))) return undefined;
    if (standings.get(id)?.state === "not-made") return "not-made";
    if (!known.has(id)) return "unplanned";
    return stranded.has(id) ? "absent" : undefined;
  };
  return new Map(
    state.stored?.value.visits.flatMap((visit) => {
      const cause = causeOf(visit);
      return cause ? [[visit, cause] as const] : [];
    }),
  );
}
