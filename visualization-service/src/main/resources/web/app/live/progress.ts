import { addDays } from "../core/format";
import type { Schema } from "../core/types";
import type { Scene } from "../day/scene";

/** Its times are in the centre's zone. */
export type Progress = Schema<"Progress">;
/** How one visit stands under the published plan. */
export type Standing = Schema<"VisitProgress">;
export type Facts = Progress["facts"];
export type Absence = Omit<Facts["absent"][number], "id">;

export type Standings = ReadonlyMap<string, Standing>;

export function isReported(standing: Standing | undefined): boolean {
  return ["late", "started", "done", "not-made"].includes(standing?.state ?? "");
}

export function hasBegun(standing: Standing | undefined): boolean {
  return standing?.state === "started" || standing?.state === "done";
}

/** A night shift runs into the next morning. After that, nothing of the day can be mended. */
export function isOver(date: string, { now }: Progress): boolean {
  return now >= `${addDays(date, 1)}T12:00`;
}

/**
 * What the planner should act on. Where most rounds send no reports, silence is no news: the overdue visits of those who
 * have said nothing are set apart.
 */
export function alertsOf({ visits }: Progress): { alerts: Standing[]; silent: Standing[] } {
  const caregivers = (list: Standing[]) => new Set(list.map(({ caregiver }) => caregiver));
  const reporting = caregivers(visits.filter(isReported));
  const unheard = visits.filter(({ alert, caregiver }) => alert === "overdue" && !reporting.has(caregiver));
  const silent = caregivers(unheard).size > reporting.size ? unheard : [];
  return { alerts: visits.filter((standing) => standing.alert && !silent.includes(standing)), silent };
}

/** What holds for any other plan too: what has happened, unless that plan makes the visit again. */
export function happened(standings: Standings, scene: Scene): Standings {
  const isTriedAgain = ({ visit, plannedStart }: Standing) => {
    const start = scene.bookingOf(visit)?.stop.start;
    return start !== plannedStart && Date.parse(start ?? "") >= Date.parse(scene.plan?.now ?? "");
  };
  return new Map(
    [...standings.values()]
      .filter((standing) => hasBegun(standing) || (standing.state === "not-made" && !isTriedAgain(standing)))
      .map((standing) => [standing.visit, { ...standing, alert: hasBegun(standing) ? undefined : standing.alert }]),
  );
}
