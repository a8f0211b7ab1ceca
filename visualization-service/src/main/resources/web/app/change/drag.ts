import { html, type nothing, type TemplateResult } from "lit";
import { Problem } from "../core/api";
import { clock, difference, nameOf } from "../core/format";
import { Gesture } from "../core/gesture";
import { redraw } from "../core/redraw";
import type { Plan } from "../core/types";
import type { Selection } from "../day/scene";
import { t } from "../words/words";
import { brokenRuleInWords, newlyBroken } from "./broken-rules";
import type { Edit, Place } from "./edit";

/** Within this of the lanes' edge, they scroll: the faster, the nearer. */
const EDGE_PIXELS = 28;

/** A visit on its way along the timeline. What dropping it would do is shown beside the pointer. */
export class Drag {
  target: Place | undefined;
  private outcome: Plan | Problem | undefined;
  private asking = false;
  private readonly lanes: Element | null;
  private readonly gesture: Gesture;
  private scrolling = false;

  constructor(
    private readonly edit: Edit,
    readonly visit: string,
    press: PointerEvent,
    private readonly onEnd: (moved: Selection | undefined) => void,
  ) {
    this.lanes = (press.target as Element).closest(".lanes");
    this.gesture = new Gesture(
      press,
      (x, y) => this.follow(x, y),
      (dropped) => this.end(dropped ? this.target : undefined),
    );
    const { gesture } = this;
    this.lanes?.addEventListener("scroll", () => gesture.pointer && this.aim(gesture.pointer.x, gesture.pointer.y), {
      signal: gesture.signal,
    });
  }

  render(): TemplateResult | typeof nothing {
    return this.gesture.tip(() => html`<b>${nameOf(this.edit.scene.visit(this.visit))}</b>${this.consequences()}`);
  }

  dispose(): void {
    this.gesture.dispose();
  }

  private consequences(): TemplateResult {
    const { outcome, target } = this;
    const { scene } = this.edit;
    if (!target) return html`<small>${t("edit.drop")}</small>`;
    if (!outcome) return html`<small>${t("loading")}</small>`;
    if (outcome instanceof Problem) return html`<span class="fault">${outcome.message}</span>`;
    const start = scene.under(outcome).bookingOf(this.visit)?.stop.start ?? "";
    const cost = (outcome.totals?.costSeconds ?? 0) - (scene.plan?.totals?.costSeconds ?? 0);
    return html`<span
        >${scene.caregiverName(target.caregiver)} · ${clock(start)} ·
        ${t("edit.cost", { time: difference(cost) })}</span
      >
      ${newlyBroken(scene.plan, outcome)
        .slice(0, 3)
        .map((rule) => html`<span class="fault">${brokenRuleInWords(scene, rule)}</span>`)}`;
  }

  private follow(x: number, y: number): void {
    if (!this.scrolling) requestAnimationFrame(this.scroll);
    this.scrolling = true;
    this.aim(x, y);
  }

  private readonly scroll = (): void => {
    const { lanes } = this;
    const { pointer, signal } = this.gesture;
    if (!lanes || !pointer || signal.aborted) return;
    const { right, bottom } = lanes.getBoundingClientRect();
    const corner = lanes.querySelector(".axis .who")?.getBoundingClientRect();
    const push = (at: number, low: number, high: number, edge: number) =>
      Math.max(-2 * edge, Math.min(2 * edge, Math.min(0, at - low - edge) + Math.max(0, at - high + edge))) / 3;
    // A lane is hardly higher than the edge, so the first and last must still be in reach.
    lanes.scrollBy(
      push(pointer.x, corner?.right ?? 0, right, EDGE_PIXELS),
      push(pointer.y, corner?.bottom ?? 0, bottom, EDGE_PIXELS / 2),
    );
    requestAnimationFrame(this.scroll);
  };

  private aim(x: number, y: number): void {
    const target = this.placeUnder(x, y);
    if (target?.caregiver !== this.target?.caregiver || target?.index !== this.target?.index) {
      this.target = target;
      this.outcome = undefined;
      void this.ask();
    }
    redraw();
  }

  /** Nothing where the visit stands already. */
  private placeUnder(x: number, y: number): Place | undefined {
    const lane = document.elementFromPoint(x, y)?.closest<HTMLElement>(".lane[data-caregiver]");
    const track = lane?.querySelector(".track")?.getBoundingClientRect();
    const span = lane?.closest<HTMLElement>(".timeline")?.dataset;
    const caregiver = lane?.dataset.caregiver;
    if (!track || !span || caregiver === undefined) return undefined;
    const [from, to] = [Number(span.from), Number(span.to)];
    const place = this.edit.placeAt(this.visit, caregiver, from + ((to - from) * (x - track.left)) / track.width);
    return this.edit.scene.stopsOf(caregiver)[place.index]?.place === this.visit ? undefined : place;
  }

  /** One question at a time, and always about the latest place. */
  private async ask(): Promise<void> {
    const { target } = this;
    if (this.asking || !target || this.gesture.signal.aborted) return;
    this.asking = true;
    const outcome = await this.edit
      .tryMove(this.visit, target)
      .catch((error: unknown) => (error instanceof Problem ? error : undefined));
    this.asking = false;
    if (target !== this.target) return this.ask();
    this.outcome = outcome;
    redraw();
  }

  private end(to: Place | undefined): void {
    if (to) this.edit.move(this.visit, to);
    this.onEnd(to && { caregiver: to.caregiver, visit: this.visit });
  }
}
