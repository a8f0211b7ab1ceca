import { html, type TemplateResult } from "lit";
import { valueOf } from "../core/dialog";
import { clock, nameOf } from "../core/format";
import { redraw } from "../core/redraw";
import { matcher } from "../core/text";
import type { Caregiver, Visit } from "../core/types";
import type { Scene } from "../day/scene";
import type { Standings } from "../live/progress";
import { t } from "../words/words";

const KINDS = ["all", "attention", "morning", "evening", "idle"] as const;
const NOON = "12:00";
const EVENING = "17:00";

/** Which caregivers the timeline and the map show. */
export class Filter {
  private words = "";
  private kind: (typeof KINDS)[number] = "all";
  private matches = matcher("");

  /** Changes whenever the filter does. */
  get key(): string {
    return `${this.kind} ${this.words}`;
  }

  /** Whether the typed words name this visit. */
  marks(scene: Scene, visit: Visit): boolean {
    return this.words.trim() !== "" && this.matches(nameOf(visit), scene.serviceOf(visit), visit.area, visit.address);
  }

  /** In the order in which their shifts begin, which no plan changes. */
  caregivers(scene: Scene, standings: Standings, chosen: string | undefined): Caregiver[] {
    const begins = ({ shift: { start } }: Caregiver) => (start.includes("T") ? start : `${scene.day.date}T${start}`);
    return scene.day.caregivers
      .filter((each) => each.id === chosen || (this.isOfKind(scene, each, standings) && this.isNamed(scene, each)))
      .sort((a, b) => begins(a).localeCompare(begins(b)));
  }

  render(): TemplateResult {
    const type = (event: Event) => {
      this.words = valueOf(event);
      this.matches = matcher(this.words);
      redraw();
    };
    const choose = (event: Event) => {
      this.kind = valueOf(event) as typeof this.kind;
      redraw();
    };
    return html`<input
        type="search"
        aria-label=${t("timeline.filter")}
        placeholder=${t("timeline.filter.hint")}
        .value=${this.words}
        @input=${type}
      />
      <select aria-label=${t("timeline.show")} @change=${choose}>
        ${KINDS.map((kind) => html`<option value=${kind} .selected=${kind === this.kind}>${t(`timeline.show.${kind}`)}</option>`)}
      </select>`;
  }

  private isNamed(scene: Scene, caregiver: Caregiver): boolean {
    const skills = caregiver.skills?.map((id) => scene.skillName(id)) ?? [];
    return (
      this.matches(nameOf(caregiver), ...skills) ||
      scene.stopsOf(caregiver.id).some(({ place }) => this.marks(scene, scene.visit(place)))
    );
  }

  private isOfKind(scene: Scene, { id, shift }: Caregiver, standings: Standings): boolean {
    switch (this.kind) {
      case "all":
        return true;
      case "morning":
        return clock(shift.start) < NOON;
      case "evening":
        return clock(shift.end) > EVENING || clock(shift.end) <= clock(shift.start);
      case "idle":
        return !scene.stopsOf(id).length && !scene.plan?.absent?.includes(id);
      case "attention":
        return (
          (scene.plan?.brokenRules ?? []).some(({ caregiver }) => caregiver === id) ||
          scene.stopsOf(id).some(({ place }) => standings.get(place)?.alert)
        );
    }
  }
}
