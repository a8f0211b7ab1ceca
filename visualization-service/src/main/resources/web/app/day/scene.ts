import { nameOf, visitsOf } from "../core/format";
import type { Day, Entry, Location, Plan, Route, Service, Stop, Visit } from "../core/types";
import { tags } from "../map/colours";
import { t } from "../words/words";
import type { Shapes } from "./day-state";

/** What the map and the timeline both highlight. */
export interface Selection {
  caregiver?: string;
  visit?: string;
}

export type Grouping = "area" | "service";

/** A day with perhaps a plan, joined for looking things up. It never changes. */
export class Scene {
  readonly routes: Route[];
  private readonly visits: Map<string, Visit>;
  private tags: string[] | undefined;

  constructor(
    readonly day: Day,
    readonly catalogue: { skills: Entry[]; services: Service[] },
    readonly plan?: Plan,
    readonly shapes?: Shapes,
  ) {
    this.routes = plan?.status === "failed" || plan?.status === "cancelled" ? [] : (plan?.routes ?? []);
    this.visits = new Map(day.visits.map((visit) => [visit.id, visit]));
  }

  /** Whether there is a plan to look at, if only the best so far. */
  get planned(): boolean {
    return this.plan?.totals !== undefined && this.plan.status !== "failed" && this.plan.status !== "cancelled";
  }

  has(visit: string): boolean {
    return this.visits.has(visit);
  }

  visit(id: string): Visit {
    return this.visits.get(id) ?? { id, minutes: 0 };
  }

  locationOf(place: string, caregiver?: string): Location | undefined {
    if (place !== "start" && place !== "end") return this.visit(place).location;
    return this.day.caregivers.find(({ id }) => id === caregiver)?.[`${place}Location`] ?? this.day.centre.location;
  }

  /** The same day under a changed plan. A route that has changed loses its line along the roads. */
  under(plan: Plan): Scene {
    const path = (routes: Route[] | undefined, id: string) =>
      JSON.stringify(visitsOf(routes?.find(({ caregiver }) => caregiver === id)).map(({ place }) => place));
    const shapes = this.shapes && {
      ...this.shapes,
      features: this.shapes.features.filter(
        ({ geometry, properties: { caregiver } }) =>
          geometry.type === "LineString" && path(this.routes, caregiver) === path(plan.routes, caregiver),
      ),
    };
    return new Scene(this.day, this.catalogue, plan, shapes);
  }

  /** For naming: it also knows the visits and caregivers that only another version of the day has. */
  knowing({ visits, caregivers }: Day): Scene {
    const { day } = this;
    return new Scene(
      { ...day, visits: [...visits, ...day.visits], caregivers: [...day.caregivers, ...caregivers] },
      this.catalogue,
    );
  }

  /** With visits that the list has gained since the plan. */
  withVisits(added: Visit[]): Scene {
    return added.length
      ? new Scene({ ...this.day, visits: [...this.day.visits, ...added] }, this.catalogue, this.plan)
      : this;
  }

  /** A caregiver's visits in order. */
  stopsOf(id: string): Stop[] {
    return visitsOf(this.routes.find(({ caregiver }) => caregiver === id));
  }

  /** Who makes a visit, and when. */
  bookingOf(visit: string): { caregiver: string; stop: Stop } | undefined {
    for (const route of this.routes) {
      const stop = visitsOf(route).find(({ place }) => place === visit);
      if (stop) return { caregiver: route.caregiver, stop };
    }
    return undefined;
  }

  isPinned(id: string): boolean {
    return this.plan?.pins?.some(({ visit }) => visit === id) ?? false;
  }

  caregiverName(id: string): string {
    return nameOf(this.day.caregivers.find((caregiver) => caregiver.id === id) ?? { id });
  }

  /** A caregiver keeps one colour through all of a day's plans. */
  colourOf(caregiver: string): number {
    return this.day.caregivers.findIndex(({ id }) => id === caregiver);
  }

  /** The initials that go with that colour. */
  tagOf(caregiver: string): string {
    return (this.tags ??= tags(this.day.caregivers.map(nameOf)))[this.colourOf(caregiver)] ?? "?";
  }

  skillName(id: string): string {
    return nameOf(this.catalogue.skills.find((skill) => skill.id === id) ?? { id });
  }

  /** Where a visit names none, the one service with just its skills lends its name. */
  serviceOf(visit: Visit): string {
    if (visit.service) return visit.service;
    const needs = visit.skills ?? [];
    const same = this.catalogue.services.filter(
      ({ skills = [] }) => skills.length === needs.length && skills.every((skill) => needs.includes(skill)),
    );
    if (same[0] && same.length === 1) return nameOf(same[0]);
    return needs.map((id) => this.skillName(id)).join(", ");
  }

  groups(grouping: Grouping): [string, Visit[]][] {
    const groups = new Map<string, Visit[]>();
    for (const visit of this.day.visits) {
      const name = (grouping === "area" ? visit.area : this.serviceOf(visit)) || t("group.none");
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name)?.push(visit);
    }
    return [...groups].sort(([a], [b]) => a.localeCompare(b));
  }
}
