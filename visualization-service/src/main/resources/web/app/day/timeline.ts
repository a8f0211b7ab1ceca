import { html, nothing, type TemplateResult } from "lit";
import type { Drag } from "../change/drag";
import type { Edit } from "../change/edit";
import { clock, duration, nameOf, spanOf, visitsOf, workSeconds } from "../core/format";
import type { Route, Stop } from "../core/types";
import type { Standings } from "../live/progress";
import { looksOf, signOf, standingInWords } from "../live/standing";
import { paint } from "../map/colours";
import { t } from "../words/words";
import type { Scene, Selection } from "./scene";
import { rowsOf } from "./window-rows";

const HOUR = 3_600_000;
/** The shares of the axis that a start's number takes, and that part two windows of one row. */
const NUMBER_SHARE = 0.04;
const GAP_SHARE = 0.005;

interface Handling {
  select: (selection: Selection) => void;
  /** Absent while the plan cannot be changed. */
  edit: Edit | undefined;
  grab: (visit: string, press: PointerEvent) => void;
  drag: Drag | undefined;
  standings: Standings;
  /** The present moment, while the day is under way. */
  clock: string | undefined;
}

/** A bar of each caregiver's day. The chosen one also shows the window of each visit. */
export function timeline(scene: Scene, selection: Selection, handling: Handling): TemplateResult {
  const axis = new Axis(scene.routes, scene.day.timeZone);
  const routes = new Map(scene.routes.map((route) => [route.caregiver, route]));
  const idle = scene.day.caregivers.filter(
    ({ id }) => handling.edit && !routes.has(id) && !scene.plan?.absent?.includes(id),
  );
  const now = Date.parse(handling.clock ?? scene.plan?.now ?? "");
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
  { select, edit, grab, drag, standings }: Handling,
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
      looksOf(standings.get(place)),
    ]
      .filter(Boolean)
      .join(" ");
  const chosen = caregiver === selection.caregiver;
  const visits = visitsOf(route);
  const done = visits.filter(({ place }) => standings.get(place)?.state === "done").length;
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
      title=${[standingInWords(standings.get(stop.place)), `${clock(stop.start)} ${nameOf(scene.visit(stop.place))}`].filter(Boolean).join(" · ")}
      @click=${() => select({ caregiver, visit: stop.place })}
      ><span>${signOf(standings.get(stop.place)) ?? index + 1}</span></span
    >`;
  return html`<div
    class=${chosen ? "lane selected" : "lane"}
    data-caregiver=${caregiver}
    .style=${paint(scene.colourOf(caregiver))}
  >
    <button aria-pressed=${chosen} @click=${() => select(chosen ? {} : { caregiver })}>
      <i class="swatch"></i><b>${scene.caregiverName(caregiver)}</b>
      <small
        >${done ? t("live.done", { count: done, all: visits.length }) : t("visits", { count: visits.length })} ·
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
  const bound = visits.flatMap((stop, index) => {
    const instant = (local: string) =>
      Date.parse((local.includes("T") ? local : `${scene.day.date}T${local}`) + stop.start.slice(19));
    const windows = (scene.visit(stop.place).windows ?? []).map(
      ({ earliestStart, latestStart }) => [instant(earliestStart), instant(latestStart)] as const,
    );
    return windows.length ? [{ visit: stop.place, number: index + 1, start: Date.parse(stop.start), windows }] : [];
  });
  if (!bound.length) return nothing;
  const rows = rowsOf(
    bound.map(({ start, windows }) => {
      const shares = [...windows.flat(), start].map((at) => axis.share(at));
      return [Math.min(...shares), Math.max(...shares, axis.share(start) + NUMBER_SHARE) + GAP_SHARE];
    }),
  );
  const bars = bound.map(({ visit, number, start, windows }, index) => {
    const row = `;--row:${rows[index] ?? 0}`;
    const className = visit === selection.visit ? "window selected" : "window";
    return [
      windows.map((window) => html`<span class=${className} .style=${axis.place(...window) + row}></span>`),
      html`<span class="begins" .style=${axis.place(start, start) + row}>${number}</span>`,
    ];
  });
  return html`<small aria-hidden="true">${t("timeline.windows")}</small>
    <span class="track windows" aria-hidden="true" .style=${`--rows:${Math.max(...rows) + 1}`}>${bars}</span>`;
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

  share(at: number): number {
    return Math.min(1, Math.max(0, (at - this.from) / (this.to - this.from)));
  }

  place(from: number, to: number): string {
    return `left:${100 * this.share(from)}%;width:${100 * (this.share(to) - this.share(from))}%`;
  }
}
