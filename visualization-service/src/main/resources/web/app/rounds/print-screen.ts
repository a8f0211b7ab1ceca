import { html, nothing, type TemplateResult } from "lit";
import { api, get, getAll, unlessMissing } from "../core/api";
import { nameOf, visitsOf } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day, Entry, Plan, Route } from "../core/types";
import { link } from "../shell/address";
import { t } from "../words/words";
import { round, visitAt } from "./round";
import type { Round } from "./types";

/** A plan's rounds, each on a sheet of its own. */
export class PrintScreen implements View {
  private readonly task = new Task();
  private loaded: [Day, Plan, Entry[]] | undefined;

  constructor(plan: string) {
    this.task.run(async () => {
      this.loaded = await Promise.all([
        get<Day>(api`/plans/${plan}/day`).then(withListedCare),
        get<Plan>(api`/plans/${plan}`),
        getAll<Entry>(api`/skills`),
      ]);
    });
  }

  render(): TemplateResult {
    if (!this.loaded) return this.task.placeholder();
    const [day, plan, skills] = this.loaded;
    const skillNames = Object.fromEntries(skills.map((skill) => [skill.id, nameOf(skill)]));
    const { routes = [], travelSource } = plan;
    const partners = partnersOf(day, routes);
    return html`<div class="toolbar">
        <a href=${link({ screen: "day", centre: day.centre.id, date: day.date })}>‹ ${t("tab.day")}</a>
        <div class="heading"><h1>${t("download.print")}</h1></div>
        <button class="primary" @click=${() => print()}>${t("print")}</button>
      </div>
      <div class="sheet narrow paper">
        ${routes.some((route) => visitsOf(route).some((stop) => visitAt({ day }, stop).access)) ? html`<p class="notice">${t("round.paper")}</p>` : nothing}
        ${routes.map((route) =>
          round({ day, route, travelSource, skillNames, partners, absent: plan.absent?.includes(route.caregiver) }),
        )}
      </div>`;
  }
}

/** A mended note or door code needs no new plan. The way into a home that is no longer visited is not told. */
async function withListedCare(planned: Round["day"]): Promise<Day> {
  const list = await unlessMissing(get<Round["day"]>(api`/centres/${planned.centre.id}/days/${planned.date}`));
  const listed = new Map(list?.visits.map((visit) => [visit.id, visit]));
  const visits = planned.visits.map((visit) => {
    const now = listed.get(visit.id);
    if (!now) return { ...visit, access: undefined };
    return now.patient === visit.patient && (now.patient !== undefined || now.name === visit.name)
      ? { ...visit, service: now.service, notes: now.notes, access: now.access, phone: now.phone }
      : visit;
  });
  return { ...planned, visits };
}

/** For each visit that is made together with others, the caregivers who make those. */
function partnersOf(day: Day, routes: Route[]): Record<string, string[]> {
  const names = new Map(day.caregivers.map((caregiver) => [caregiver.id, nameOf(caregiver)]));
  const makers = new Map(
    routes.flatMap((route) => visitsOf(route).map(({ place }) => [place, names.get(route.caregiver)])),
  );
  const teams = new Map<string, string[]>();
  for (const { id, togetherWith } of day.visits) {
    if (togetherWith === undefined) continue;
    const team = [...new Set([id, togetherWith].flatMap((visit) => teams.get(visit) ?? visit))];
    for (const visit of team) teams.set(visit, team);
  }
  return Object.fromEntries(
    [...teams].map(([visit, team]) => [
      visit,
      team.filter((other) => other !== visit).flatMap((other) => makers.get(other) ?? []),
    ]),
  );
}
