import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { clock, nameOf } from "../core/format";
import { redraw } from "../core/redraw";
import type { Scene } from "../day/scene";
import { happened, hasBegun, isReported, type Standings } from "../live/progress";
import { standingInWords } from "../live/standing";
import { t } from "../words/words";

export function checkbox(label: string, checked: boolean, set: (checked: boolean) => void): TemplateResult {
  const toggle = () => {
    set(!checked);
    redraw();
  };
  return html`<label><input type="checkbox" .checked=${live(checked)} @change=${toggle} />${label}</label>`;
}

export function bookingInWords(scene: Scene, visit: string): string {
  const booking = scene.bookingOf(visit);
  return booking ? `${clock(booking.stop.start)} · ${scene.caregiverName(booking.caregiver)}` : t("edit.nobody");
}

/** What is known of a plan's visits at a local time, and what must be asked. */
export class SoFar {
  private readonly happened: Standings;

  constructor(
    private readonly scene: Scene,
    private readonly standings: Standings,
    private readonly now: string,
  ) {
    this.happened = happened(standings, scene);
  }

  /** Its time has come, and there is no word of it. */
  isUnheard(visit: string): boolean {
    const standing = this.standings.get(visit);
    const planned = this.scene.bookingOf(visit)?.stop.start;
    const start = standing?.state === "late" && planned ? (standing.expectedStart ?? planned) : planned;
    return !this.happened.has(visit) && start !== undefined && start.slice(0, 16) < this.now.slice(0, 16);
  }

  /** It is still to be made. */
  isOpen(visit: string): boolean {
    return !hasBegun(this.standings.get(visit)) && !this.isUnheard(visit);
  }

  reported(): TemplateResult | typeof nothing {
    const all = [...this.standings.values()].filter(({ visit }) => this.scene.has(visit));
    const reports = all.filter(isReported);
    if (!reports.length) return nothing;
    const others = reports.filter(({ state }) => state !== "done");
    return html`<section class="reported">
      <h3>${t("replan.reported")}</h3>
      <ul>
        <li>${t("live.done", { count: reports.length - others.length, all: all.length })}</li>
        ${others.map((standing) => html`<li>${this.label(standing.visit)} · <b>${standingInWords(standing)}</b></li>`)}
      </ul>
      ${others.some(({ state }) => state === "not-made") ? html`<p class="hint">${t("replan.notMade")}</p>` : nothing}
    </section>`;
  }

  /** The ones to doubt come first: of the absent, and of those who do report. */
  unheard(absent: string[], missed: Set<string>): TemplateResult | typeof nothing {
    const open = this.scene.day.visits.map(({ id }) => id).filter((id) => this.isUnheard(id));
    if (!open.length) return nothing;
    const doubted = new Set([
      ...absent,
      ...[...this.standings.values()].filter(isReported).map(({ caregiver }) => caregiver),
    ]);
    const isDoubtful = (id: string) =>
      doubted.has(this.scene.bookingOf(id)?.caregiver ?? "") && this.standings.get(id)?.state !== "assumed";
    const boxes = (visits: string[]) =>
      html`<div class="checks column">
        ${repeat(
          visits.map((id) => [this.label(id), id] as const).toSorted(),
          ([, id]) => id,
          ([label, id]) => checkbox(label, missed.has(id), (on) => missed[on ? "add" : "delete"](id)),
        )}
      </div>`;
    const others = open.filter((id) => !isDoubtful(id));
    return html`<fieldset class="unheard">
      <legend>${t("replan.missed")}</legend>
      ${boxes(open.filter(isDoubtful))}
      ${
        others.length
          ? html`<details>
              <summary>${t("replan.others", { count: others.length })}</summary>
              ${boxes(others)}
            </details>`
          : nothing
      }
    </fieldset>`;
  }

  private label(visit: string): string {
    return `${bookingInWords(this.scene, visit)} · ${nameOf(this.scene.visit(visit))}`;
  }
}
