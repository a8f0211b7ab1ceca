import { html, nothing, type TemplateResult } from "lit";
import type { Drag } from "../change/drag";
import type { Edit } from "../change/edit";
import { clock, duration, nameOf, spanOf, visitsOf, workSeconds } from "../core/format";
import type { Route, Stop } from "../core/types";
import { paint } from "../map/colours";
import { t } from "../words/words";
import type { Scene, Selection } from "./scene";

const HOUR = 3_600_000;
const WINDOW_LANES = 8;

interface Handling {
  select: (selection: Selection) => void;
  /** Absent while the plan cannot be changed. */
  edit: Edit | undefined;
  grab: (visit: string, press: PointerEvent) => void;
  drag: Drag | undefined;
}

/** A bar of each caregiver's day. The chosen one also shows the window of each visit. */
export function timeline(scene: Scene, selection: Selection, handling: Handling): TemplateResult {
  const axis = new Axis(scene.routes, scene.day.timeZone);
  const routes = new Map(scene.routes.map((route) => [route.caregiver, route]));
  const idle = scene.day.caregivers.filter(
    ({ id }) => handling.edit && !routes.has(id) && !scene.plan?.absent?.includes(id),
  );
  const now = Date.parse(scene.plan?.now ?? "");
  return html`<section class="timeline" aria-label=${t("timeline")} data-from=${axis.from} data-to=${axis.to}>
    <div class="lane axis" aria-hidden="true">
      <span class="keys"
        >${(["travel", "wait", "break"] as const).map((kind) => html`<i class=${kind}></i>${t(`stop.${kind}`)}`)}</span
      >
      <span class="track"
        >${now > axis.from ? html`<span class="elapsed" .style=${axis.place(axis.from, now)}></span>` : nothing}${axis.hours().map(([at, label]) => html`<span class="hour" .style=${axis.place(at, at)}>${label}</span>`)}</span
      >
    </div>
    ${scene.routes.map((route) => lane(scene, route, axis, selection, handling))}
    ${idle.map(
      (caregiver) =>
        html`<div class="lane idle" data-caregiver=${caregiver.id}>
          <small>${nameOf(caregiver)} · ${t("visits", { count: 0 })}</small>
          <span class="track" aria-hidden="true">${dropMark(caregiver.id, [], axis, handling.drag)}</span>
        </div>`,
    )}
  </section>`;
}

/** Where the visit that is being dragged would go. */
function dropMark(
  caregiver: string,
  visits: Stop[],
  axis: Axis,
  drag: Drag | undefined,
): TemplateResult | typeof nothing {
  if (drag?.target?.caregiver !== caregiver) return nothing;
  const others = visits.filter(({ place }) => place !== drag.visit);
  const edge = others[drag.target.index - 1]?.end ?? others[0]?.start;
  const at = edge ? Date.parse(edge) : axis.from;
  return html`<span class="drop-mark" .style=${axis.place(at, at)}></span>`;
}

function lane(
  scene: Scene,
  route: Route,
  axis: Axis,
  selection: Selection,
  { select, edit, grab, drag }: Handling,
): TemplateResult {
  const { caregiver } = route;
  const fixed = edit?.fixedOf(caregiver) ?? 0;
  const faulty = new Set(scene.plan?.brokenRules?.map(({ visit }) => visit));
  const looks = ({ place }: Stop, index: number) =>
    [
      "visit",
      place === selection.visit && "selected",
      index < fixed ? "past" : edit && "movable",
      scene.isPinned(place) && "pinned",
      faulty.has(place) && "faulty",
    ]
      .filter(Boolean)
      .join(" ");
  const chosen = caregiver === selection.caregiver;
  const visits = visitsOf(route);
  const bar = (kind: string, from: number, to: number) =>
    to > from ? html`<span class=${kind} .style=${axis.place(from, to)}></span>` : nothing;
  const stopBars = (stop: Stop) => {
    const [arrival, start, end] = [Date.parse(stop.arrival), Date.parse(stop.start), Date.parse(stop.end)];
    return [
      bar("travel", arrival - stop.travelSeconds * 1000, arrival),
      bar("wait", arrival, start),
      stop.kind === "break" ? bar("break", start, end) : nothing,
    ];
  };
  const visitBar = (stop: Stop, index: number) =>
    html`<span
      class=${looks(stop, index)}
      @pointerdown=${index < fixed ? nothing : (press: PointerEvent) => grab(stop.place, press)}
      .style=${axis.place(Date.parse(stop.start), Date.parse(stop.end))}
      title=${`${clock(stop.start)} ${nameOf(scene.visit(stop.place))}`}
      @click=${() => select({ caregiver, visit: stop.place })}
      ><span>${scene.done.has(stop.place) ? "✓" : index + 1}</span></span
    >`;
  return html`<div
    class=${chosen ? "lane selected" : "lane"}
    data-caregiver=${caregiver}
    .style=${paint(scene.colourOf(caregiver))}
  >
    <button aria-pressed=${chosen} @click=${() => select(chosen ? {} : { caregiver })}>
      <i class="swatch"></i><b>${scene.caregiverName(caregiver)}</b>
      <small
        >${t("visits", { count: visits.length })} ·
        ${scene.plan?.absent?.includes(caregiver) ? t("replan.absent") : duration(workSeconds(route))}</small
      >
    </button>
    <span class="track" aria-hidden="true"
      >${route.stops.map(stopBars)}${visits.map(visitBar)}${dropMark(caregiver, visits, axis, drag)}</span
    >
    ${chosen ? windowLanes(scene, visits, axis, selection) : nothing}
  </div>`;
}

function windowLanes(scene: Scene, visits: Stop[], axis: Axis, selection: Selection): TemplateResult | typeof nothing {
  const bound = visits
    .map((stop, index) => ({ stop, number: index + 1, windows: scene.visit(stop.place).windows ?? [] }))
    .filter(({ windows }) => windows.length);
  if (!bound.length) return nothing;
  const bars = bound.map(({ stop, number, windows }, row) => {
    const instant = (local: string) =>
      Date.parse((local.includes("T") ? local : `${scene.day.date}T${local}`) + stop.start.slice(19));
    const lane = `;--row:${row % WINDOW_LANES}`;
    const className = stop.place === selection.visit ? "window selected" : "window";
    return [
      windows.map(
        ({ earliestStart, latestStart }) =>
          html`<span
            class=${className}
            .style=${axis.place(instant(earliestStart), instant(latestStart)) + lane}
          ></span>`,
      ),
      html`<span class="begins" .style=${axis.place(Date.parse(stop.start), Date.parse(stop.start)) + lane}
        >${number}</span
      >`,
    ];
  });
  return html`<small aria-hidden="true">${t("timeline.windows")}</small>
    <span class="track windows" aria-hidden="true" .style=${`--rows:${Math.min(bound.length, WINDOW_LANES)}`}
      >${bars}</span
    >`;
}

/** Whole local hours that span every route. */
class Axis {
  readonly from: number;
  readonly to: number;
  private readonly label: Intl.DateTimeFormat;

  constructor(routes: Route[], timeZone: string) {
    const times = routes.flatMap(spanOf);
    const first = Math.min(...times);
    this.label = new Intl.DateTimeFormat("en-GB", { timeStyle: "short", timeZone });
    this.from = first - (first % 60_000) - Number(this.label.format(first).slice(3)) * 60_000;
    this.to = this.from + Math.max(1, Math.ceil((Math.max(...times) - this.from) / HOUR)) * HOUR;
  }

  hours(): [number, string][] {
    const count = (this.to - this.from) / HOUR;
    const step = Math.ceil(count / 12);
    return Array.from({ length: Math.ceil(count / step) }, (_, i) => this.from + i * step * HOUR).map((at) => [
      at,
      this.label.format(at),
    ]);
  }

  place(from: number, to: number): string {
    const share = (at: number) => Math.min(100, Math.max(0, (100 * (at - this.from)) / (this.to - this.from)));
    return `left:${share(from)}%;width:${share(to) - share(from)}%`;
  }
}
