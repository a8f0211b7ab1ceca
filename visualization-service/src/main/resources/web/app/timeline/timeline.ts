import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { spanOf } from "../core/format";
import { icon, type Icon } from "../core/icons";
import { redraw } from "../core/redraw";
import { Remembered } from "../core/remembered";
import type { Caregiver } from "../core/types";
import type { Scene } from "../day/scene";
import { t, type Word } from "../words/words";
import { Axis } from "./axis";
import { Filter } from "./filter";
import { type Handling, lane } from "./lane";

const ZOOM_STEP = 1.5;
const MOST_HOUR_PIXELS = 720;
/** Until the planner zooms, a usual visit gets room for a surname, if this share of the day then stays in sight. */
const SURNAME_PIXELS = 48;
const LEAST_SHARE_IN_SIGHT = 0.4;

/** Every caregiver's day, side by side. */
export class Timeline {
  readonly filter = new Filter();
  /** The pixels of an hour. Too few for the timeline's width show the whole day. */
  private readonly zoom = new Remembered("zoom");
  private readonly resizing = new ResizeObserver(() => this.measure());
  private scroller: HTMLElement | undefined;
  /** The width in which the tracks are seen. Until it is known, empty ones hold their place. */
  private room = 0;
  private drawn: { scene: Scene; axis: Axis; usualMinutes: number } | undefined;

  /** @param news changes whenever the standings do */
  render(handling: Handling, caregivers: Caregiver[], news: unknown, views: TemplateResult): TemplateResult {
    const { scene, selection, edit, drag } = handling;
    const axis = this.axisOf(scene);
    const pixels = this.pixels();
    const now = Date.parse(handling.clock ?? scene.plan?.now ?? "");
    const drawing = { ...handling, axis, pixels, filter: this.filter };
    // A large day has thousands of bars, and a click or a drag changes those of two lanes.
    const shared = [axis, news, edit, pixels, this.filter.key];
    const own = ({ id }: Caregiver) => [
      id === selection.caregiver && selection,
      drag?.target?.caregiver === id && drag.target,
    ];
    const all = scene.day.caregivers.length;
    return html`<section class="timeline" aria-label=${t("timeline")} data-from=${axis.from} data-to=${axis.to}>
      <div class="controls">
        ${this.filter.render()}
        <small role="status"
          >${caregivers.length < all ? t("timeline.shown", { count: caregivers.length, all }) : nothing}</small
        >
        <span class="keys" aria-hidden="true"
          >${(["travel", "wait", "break"] as const).map((kind) => html`<i class=${kind}></i>${t(`stop.${kind}`)}`)}<i
            class="critical"
          ></i
          >${t("priority.critical")}</span
        >
        <div class="joined zoom">
          ${this.zoomButton("minus", "timeline.zoomOut", 1 / ZOOM_STEP)}${this.zoomButton("fit", "timeline.whole", 0)}${this.zoomButton("plus", "timeline.zoomIn", ZOOM_STEP)}
        </div>
        ${views}
      </div>
      <div
        class="lanes"
        tabindex="0"
        role="group"
        aria-label=${t("tab.caregivers")}
        ${ref(this.attach)}
        @wheel=${this.pinch}
        .style=${`--track:${pixels}px;--hour:${pixels / axis.hours}px`}
      >
        <div class="lane axis" aria-hidden="true">
          <span class="who"></span>
          <span class="track"
            >${now > axis.from ? html`<span class="elapsed" .style=${axis.place(axis.from, now)}></span>` : nothing}${axis.marks(pixels).map(([at, label]) => html`<span class="hour" .style=${axis.place(at, at)}>${label}</span>`)}</span
          >
        </div>
        ${repeat(
          this.room ? caregivers : [],
          ({ id }) => id,
          (caregiver) => guard([...shared, ...own(caregiver)], () => lane(caregiver, drawing)),
        )}
        ${this.room ? nothing : caregivers.map(() => html`<div class="track"></div>`)}
        ${caregivers.length ? nothing : html`<p class="hint">${t("register.noMatch")}</p>`}
      </div>
    </section>`;
  }

  /** Scrolls to the chosen visit or round, unless it is in sight. */
  reveal(): void {
    const { scroller } = this;
    const lane = scroller?.querySelector<HTMLElement>(".lane.selected");
    const block = lane?.querySelector<HTMLElement>(".visit.selected") ?? lane?.querySelector<HTMLElement>(".visit");
    if (!scroller || !lane) return;
    const [top, hours] = [lane.offsetTop, scroller.querySelector(".axis")?.clientHeight ?? 0];
    scroller.scrollTop = Math.min(
      top - hours,
      Math.max(scroller.scrollTop, top + lane.offsetHeight - scroller.clientHeight),
    );
    const left = (block?.offsetLeft ?? 0) - scroller.scrollLeft;
    if (block && (left < 0 || left + block.offsetWidth > this.room)) {
      scroller.scrollLeft = block.offsetLeft - this.room * (block.matches(".selected") ? 0.4 : 0.05);
    }
  }

  dispose(): void {
    this.resizing.disconnect();
  }

  private axisOf(scene: Scene): Axis {
    if (this.drawn?.scene.routes !== scene.routes) {
      const lengths = scene.day.visits.map(({ minutes }) => minutes).sort((a, b) => a - b);
      const usualMinutes = lengths[lengths.length >> 1] ?? 0;
      this.drawn = { scene, axis: new Axis(scene.day, scene.routes), usualMinutes };
    }
    return this.drawn.axis;
  }

  /** The width of a track. */
  private pixels(): number {
    const { hours = 1 } = this.drawn?.axis ?? {};
    const legible = (hours * 60 * SURNAME_PIXELS) / Math.max(1, this.drawn?.usualMinutes ?? 1);
    const chosen = this.zoom.value === undefined ? undefined : this.zoom.value * hours;
    return Math.floor(
      Math.max(this.room, chosen ?? Math.min(legible, Math.max(this.room, 700) / LEAST_SHARE_IN_SIGHT)),
    );
  }

  private zoomButton(name: Icon, label: Word, by: number): TemplateResult {
    return html`<button aria-label=${t(label)} title=${t(label)} @click=${() => this.zoomBy(by, this.room / 2)}>
      ${icon(name)}
    </button>`;
  }

  /** A touchpad's pinch comes as the wheel with Ctrl. */
  private readonly pinch = (event: WheelEvent): void => {
    if (!event.ctrlKey || !this.scroller) return;
    event.preventDefault();
    const right = this.scroller.getBoundingClientRect().left + this.scroller.clientWidth;
    this.zoomBy(ZOOM_STEP ** (-Math.max(-100, Math.min(100, event.deltaY)) / 150), this.room - (right - event.clientX));
  };

  /** The moment that is seen so far from the left stays there. */
  private zoomBy(factor: number, anchor: number): void {
    const { scroller } = this;
    if (!scroller || !this.drawn) return;
    const before = this.pixels();
    const share = (scroller.scrollLeft + anchor) / before;
    this.zoom.value = Math.min(MOST_HOUR_PIXELS, (before * factor) / this.drawn.axis.hours);
    redraw();
    queueMicrotask(() => (scroller.scrollLeft = share * this.pixels() - anchor));
  }

  private readonly attach = (element: Element | undefined): void => {
    this.resizing.disconnect();
    this.scroller = element as HTMLElement | undefined;
    if (element) this.resizing.observe(element);
  };

  private measure(): void {
    const { scroller } = this;
    const room = (scroller?.clientWidth ?? 0) - (scroller?.querySelector(".who")?.clientWidth ?? 0);
    if (!scroller || room <= 0 || room === this.room) return;
    const first = !this.room;
    this.room = room;
    // Drawing from within the observer would resize what it observes.
    requestAnimationFrame(() => {
      redraw();
      if (first) queueMicrotask(() => (scroller.scrollLeft = this.opening(scroller)));
    });
  }

  /** A timeline opens at the present moment, or else where the first round sets out. */
  private opening(scroller: HTMLElement): number {
    const first = Math.min(...(this.drawn?.scene.routes.flatMap(spanOf) ?? []));
    const elapsed = scroller.querySelector(".elapsed")?.clientWidth ?? 0;
    return Math.max(elapsed - this.room / 3, (this.drawn?.axis.share(first) ?? 0) * this.pixels() - 12);
  }
}
