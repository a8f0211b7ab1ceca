import { html, nothing, type TemplateResult } from "lit";
import { api, get } from "../core/api";
import { clock, duration, moment, nameOf } from "../core/format";
import { Task } from "../core/task";
import type { Booking, Change, Day, Plan, Totals } from "../core/types";
import type { Scene } from "../day/scene";
import { t } from "../words/words";

const FIGURES = [
  ["totals.visited", ({ visited }) => String(visited)],
  ["board.leftOut", ({ unvisited }) => String(unvisited)],
  ["totals.travel", ({ travelSeconds }) => duration(travelSeconds)],
  ["totals.work", ({ workSeconds }) => duration(workSeconds)],
  ["changes.late", ({ expectedLateStarts }) => String(Math.round(expectedLateStarts ?? 0))],
] as const satisfies [string, (totals: Totals) => string][];

/** A plan beside an earlier one, and what changed for each caregiver. */
export class ChangesPanel {
  private readonly task = new Task();
  private found: { since: Plan; changes: Change[] } | undefined;
  /** It also knows the visits and caregivers that are no longer in the day. */
  private names: Scene;

  constructor(
    scene: Scene,
    readonly plan: Plan,
    since: string,
  ) {
    this.names = scene;
    this.task.run(async () => {
      const found = await get<{ since: Plan; changes: Change[] }>(api`/plans/${plan.id}/changes?since=${since}`);
      if (found.since.dayRevision !== plan.dayRevision)
        this.names = scene.knowing(await get<Day>(api`/plans/${since}/day`));
      this.found = found;
    });
  }

  render(published: Plan | undefined): TemplateResult | typeof nothing {
    // An erasure may have taken the earlier plan.
    if (!this.found) return this.task.problem?.status === 422 ? nothing : this.task.alert();
    const { since, changes } = this.found;
    const concerned = [
      ...new Set(changes.flatMap(({ from, to }) => [from?.caregiver ?? [], to?.caregiver ?? []].flat())),
    ];
    const other = since.id === published?.id ? t("published") : moment(since.requestedAt, this.names.day.timeZone);
    return html`<section class="changes">
      <h2>${t("changes")}</h2>
      <table>
        <thead>
          <tr>
            <td></td>
            <th scope="col">${other}</th>
            <th scope="col">${t(this.plan.origin === "import" ? "origin.import" : "changes.this")}</th>
          </tr>
        </thead>
        <tbody>
          ${FIGURES.map(
            ([label, figure]) =>
              html`<tr>
                <th scope="row">${t(label)}</th>
                ${[since, this.plan].map(({ totals }) => html`<td>${totals && figure(totals)}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
      ${concerned.length ? concerned.map((caregiver) => this.ofCaregiver(caregiver, changes)) : html`<p class="hint">${t("changes.none")}</p>`}
    </section>`;
  }

  private ofCaregiver(caregiver: string, all: Change[]): TemplateResult {
    const own = all.filter(({ from, to }) => from?.caregiver === caregiver || to?.caregiver === caregiver);
    return html`<details>
      <summary>
        <b>${this.names.caregiverName(caregiver)}</b> <small>${t("changes.count", { count: own.length })}</small>
      </summary>
      <ul>
        ${own.map((change) => html`<li>${changeInWords(this.names, change, caregiver)}</li>`)}
      </ul>
    </details>`;
  }
}

/** As it is for one caregiver or, with none given, for an onlooker. */
export function changeInWords(
  names: Pick<Scene, "visit" | "caregiverName">,
  { kind, visit, from, to }: Change,
  caregiver?: string,
): string {
  const gains = to?.caregiver === caregiver;
  const time = (booking: Booking | undefined) => (booking ? clock(booking.start) : "");
  const name = (booking: Booking | undefined) => names.caregiverName(booking?.caregiver ?? "");
  const blanks = { visit: nameOf(names.visit(visit ?? "")), from: time(from), to: time(to) };
  if (kind !== "handed-over") {
    const whose = caregiver === undefined && (to ?? from) ? `${name(to ?? from)}: ` : "";
    return whose + t(`change.${kind}`, blanks);
  }
  if (caregiver === undefined) return t("change.handed-over", { ...blanks, giver: name(from), taker: name(to) });
  return t(gains ? "change.taken" : "change.given", { ...blanks, name: name(gains ? from : to) });
}
