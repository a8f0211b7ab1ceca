import { html, nothing, type TemplateResult } from "lit";
import type { Drag } from "../change/drag";
import type { Edit } from "../change/edit";
import { clock, duration, nameOf, visitsOf, workSeconds } from "../core/format";
import type { Caregiver, Route, Stop } from "../core/types";
import { caregiverTag } from "../day/caregiver-tag";
import type { Scene, Selection } from "../day/scene";
import type { Standings } from "../live/progress";
import { looksOf, signOf, standingInWords } from "../live/standing";
import { paint } from "../map/colours";
import { t } from "../words/words";
import type { Axis } from "./axis";
import type { Filter } from "./filter";
import { labelFor } from "./label";
import { windowRows } from "./windows";

/** What a timeline shows, and what it lets the planner do. */
export interface Handling {
  scene: Scene;
  selection: Selection;
  select: (selection: Selection) => void;
  /** Absent while the plan cannot be changed. */
  edit: Edit | undefined;
  grab: (visit: string, press: PointerEvent) => void;
  drag: Drag | undefined;
  standings: Standings;
  /** The present moment, while the day is under way. */
  clock: string | undefined;
}

interface Drawing extends Handling {
  axis: Axis;
  filter: Filter;
  /** The width of a track. */
  pixels: number;
}

/** One caregiver's day as a bar. The chosen one also shows the window of each visit. */
export function lane(caregiver: Caregiver, drawing: Drawing): TemplateResult {
  const { scene, selection, select, axis, standings } = drawing;
  const { id } = caregiver;
  const route = scene.routes.find((own) => own.caregiver === id);
  const absent = scene.plan?.absent?.includes(id);
  const name = html`${caregiverTag(scene, id)}<b>${nameOf(caregiver)}</b>`;
  if (!route) {
    return html`<div class="lane idle" data-caregiver=${absent ? nothing : id}>
      <span class="who">${name}<small>${absent ? t("replan.absent") : t("visits", { count: 0 })}</small></span>
      <span class="track" aria-hidden="true"
        >${absent ? nothing : shift(caregiver, axis)}${dropMark(id, [], drawing)}</span
      >
    </div>`;
  }
  const chosen = id === selection.caregiver;
  const visits = visitsOf(route);
  const done = visits.filter(({ place }) => standings.get(place)?.state === "done").length;
  const count = done ? t("live.done", { count: done, all: visits.length }) : t("visits", { count: visits.length });
  const work = workSeconds(route);
  const hours = `${Math.floor(Math.round(work / 60) / 60)}:${String(Math.round(work / 60) % 60).padStart(2, "0")}`;
  return html`<div class=${chosen ? "lane selected" : "lane"} data-caregiver=${id} .style=${paint(scene.colourOf(id))}>
    <button
      class="who"
      title=${`${nameOf(caregiver)} · ${count} · ${duration(work)}`}
      aria-pressed=${chosen}
      @click=${() => select(chosen ? {} : { caregiver: id })}
    >
      ${name}<small
        >${absent ? t("replan.absent") : done ? `${done}/${visits.length}` : t("timeline.hours", { hours })}</small
      >
    </button>
    <span class="track" aria-hidden="true"
      >${shift(caregiver, axis)}${route.stops.map((stop) => between(stop, axis))}${blocks(route, drawing)}${dropMark(id, visits, drawing)}</span
    >
    ${chosen ? windowRows(scene, visits, axis, selection.visit) : nothing}
  </div>`;
}

function bar(kind: string, from: number, to: number, axis: Axis): TemplateResult | typeof nothing {
  return to > from ? html`<span class=${kind} .style=${axis.place(from, to)}></span>` : nothing;
}

/** The hours that they can work: a split shift has several parts. */
function shift({ shift: { start, end, timeOff = [] } }: Caregiver, axis: Axis): unknown {
  const from = [start, ...timeOff.map((off) => off.end)];
  const until = [...timeOff.map((off) => off.start), end];
  return from.map((time, part) => bar("shift", axis.at(time), axis.at(until[part] ?? end), axis));
}

/** All but the care itself. */
function between(stop: Stop, axis: Axis): unknown {
  const [arrival, start, end] = [Date.parse(stop.arrival), Date.parse(stop.start), Date.parse(stop.end)];
  return [
    bar("travel", arrival - stop.travelSeconds * 1000, arrival, axis),
    bar("wait", arrival, start, axis),
    stop.kind === "break" ? bar("break", start, end, axis) : nothing,
  ];
}

function blocks(route: Route, drawing: Drawing): TemplateResult[] {
  const { scene, selection, select, edit, grab, standings, axis, pixels, filter } = drawing;
  const { caregiver } = route;
  const fixed = edit?.fixedOf(caregiver) ?? 0;
  const faulty = new Set(scene.plan?.brokenRules?.map(({ visit }) => visit));
  return visitsOf(route).map((stop, index) => {
    const visit = scene.visit(stop.place);
    const standing = standings.get(visit.id);
    const [start, end] = [Date.parse(stop.start), Date.parse(stop.end)];
    const looks = [
      "visit",
      visit.id === selection.visit && "selected",
      index < fixed ? "past" : edit && "movable",
      scene.isPinned(visit.id) && "pinned",
      faulty.has(visit.id) && "faulty",
      visit.priority === "critical" && "critical",
      filter.marks(scene, visit) && "found",
      looksOf(standing),
    ];
    const title = [standingInWords(standing), scene.serviceOf(visit), `${clock(stop.start)} ${nameOf(visit)}`];
    return html`<span
      class=${looks.filter(Boolean).join(" ")}
      @pointerdown=${index < fixed ? nothing : (press: PointerEvent) => grab(visit.id, press)}
      .style=${axis.place(start, end)}
      title=${title.filter(Boolean).join(" · ")}
      @click=${() => select({ caregiver, visit: visit.id })}
      >${labelFor(nameOf(visit), index + 1, signOf(standing), pixels * (axis.share(end) - axis.share(start)))}</span
    >`;
  });
}

/** Where the visit that is being dragged would go. */
function dropMark(caregiver: string, visits: Stop[], { axis, drag, scene }: Drawing): TemplateResult | typeof nothing {
  if (drag?.target?.caregiver !== caregiver) return nothing;
  const others = visits.filter(({ place }) => place !== drag.visit);
  const edge = others[drag.target.index - 1]?.end ?? others[0]?.start ?? scene.bookingOf(drag.visit)?.stop.start;
  const at = edge ? Date.parse(edge) : axis.from;
  return html`<span class="drop-mark" .style=${axis.place(at, at)}></span>`;
}
