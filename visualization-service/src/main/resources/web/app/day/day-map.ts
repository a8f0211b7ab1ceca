import * as L from "leaflet";
import { clock, nameOf, visitsOf } from "../core/format";
import type { Booking, Centre, Route, Visit } from "../core/types";
import type { Standings } from "../live/progress";
import { looksOf, signOf, standingInWords } from "../live/standing";
import { BaseMap, pin, point, points, text } from "../map/base-map";
import { colour } from "../map/colours";
import { type Mark, Markers } from "../map/markers";
import { t } from "../words/words";
import type { Grouping, Scene, Selection } from "./scene";

/** Past this many, routes are drawn faintly, or they would hide the streets. */
const MOST_BOLD_ROUTES = 12;

/** Further than this from the centre, a point is a mistake, and framing it would shrink the day to a dot. */
const FURTHEST_FRAMED_METRES = 300_000;

interface Shown {
  scene: Scene;
  selection: Selection;
  grouping: Grouping;
  standings: Standings;
  /** Those that the timeline's filter lets through. */
  routes: Route[];
}

/** A day's patients, or a plan's routes, on the map. */
export class DayMap {
  private readonly base: BaseMap;
  private readonly lines = L.layerGroup();
  private readonly markers: Markers;
  private clicked: string | null = null;
  private shown: (Shown & { looks: string }) | undefined;

  constructor(
    centre: Centre,
    private readonly select: (selection: Selection) => void,
  ) {
    this.base = new BaseMap(centre.location);
    this.markers = new Markers(this.base);
    this.base.map.addLayer(this.lines).on("click", () => select({}));
  }

  /** Brings the map up to date, and returns its element. */
  show(shown: Shown): HTMLElement {
    const { scene, selection, grouping, standings, routes } = shown;
    const before = this.shown;
    // Forecasts change by the minute, and drawing anew would drop the tooltip under the pointer.
    const looks = [...standings.values()]
      .flatMap((each) => (looksOf(each) ? each.visit + looksOf(each) : []))
      .concat(routes.map(({ caregiver }) => caregiver))
      .sort()
      .join();
    this.shown = { ...shown, looks };
    if (
      before?.scene !== scene ||
      before.selection !== selection ||
      before.grouping !== grouping ||
      before.looks !== looks
    ) {
      // Whoever clicks a stop on the map is looking at it, so that does not move the map.
      const otherRoute = before?.selection.caregiver !== selection.caregiver && selection.visit !== this.clicked;
      if (!before || extentOf(before.scene) !== extentOf(scene) || otherRoute) this.frame(scene, selection);
      if (before && before.selection !== selection) this.reveal(scene, selection);
      this.clicked = null;
      this.draw(shown);
    }
    return this.base.element;
  }

  dispose(): void {
    this.base.dispose();
  }

  private frame(scene: Scene, selection: Selection): void {
    const centre = point(scene.day.centre.location);
    const route = scene.routes.find(({ caregiver }) => caregiver === selection.caregiver);
    const visits = route?.stops.map(({ place }) => scene.visit(place)) ?? scene.day.visits;
    const places = visits.flatMap(({ location }) => (location ? [point(location)] : []));
    this.base.frame([centre, ...places.filter((place) => place.distanceTo(centre) < FURTHEST_FRAMED_METRES)]);
  }

  private reveal(scene: Scene, { visit }: Selection): void {
    const location = visit && scene.locationOf(visit);
    if (location && this.base.element.clientHeight)
      this.base.map.panInside(point(location), { padding: [40, 40], animate: false });
  }

  private draw(shown: Shown): void {
    const { scene, selection, routes } = shown;
    const centre = point(scene.day.centre.location);
    const last = (route: Route) => Number(route.caregiver === selection.caregiver);
    this.lines.clearLayers();
    routes.toSorted((a, b) => last(a) - last(b)).forEach((route) => this.drawRoute(route, shown));
    L.marker(centre, { icon: pin("⌂", "home"), keyboard: false })
      .bindTooltip(text(t("centre")))
      .addTo(this.lines);
    this.markers.show(scene.planned ? this.stops(shown) : this.patients(shown), centre, !!selection.caregiver);
  }

  private drawRoute(route: Route, { scene, selection, routes }: Shown): void {
    const { caregiver } = route;
    const chosen = caregiver === selection.caregiver;
    const few = routes.length <= MOST_BOLD_ROUTES;
    if (selection.caregiver && !chosen && !few) return;
    const road = scene.shapes?.features.find(
      ({ geometry, properties }) => geometry.type === "LineString" && properties.caregiver === caregiver,
    )?.geometry;
    const line =
      road?.type === "LineString"
        ? points(road)
        : route.stops.flatMap(({ place }) => scene.locationOf(place, caregiver) ?? []).map(point);
    L.polyline(line, {
      color: colour(scene.colourOf(caregiver)).fill,
      weight: chosen ? 4 : road && few ? 2.5 : 1.5,
      opacity: chosen ? 1 : selection.caregiver ? 0.18 : few ? 0.8 : 0.3,
      bubblingMouseEvents: false,
    })
      .bindTooltip(() => text(scene.caregiverName(caregiver)), { sticky: true })
      .on("click", () => this.select({ caregiver }))
      .addTo(this.lines);
  }

  private patients({ scene, grouping }: Shown): Mark[] {
    return scene
      .groups(grouping)
      .flatMap(([, visits], colour) =>
        visits.flatMap((visit) => this.mark(visit, { label: "", colour, looks: ["dot"] })),
      );
  }

  /** One round's stops bear their numbers, and those of many their caregiver's initials. */
  private stops({ scene, selection, routes, standings }: Shown): Mark[] {
    const made = routes
      .filter(({ caregiver }) => !selection.caregiver || caregiver === selection.caregiver)
      .flatMap((route) =>
        visitsOf(route).flatMap(({ place, start }, index) => {
          const { caregiver } = route;
          const standing = standings.get(place);
          const label = signOf(standing) ?? (selection.caregiver ? String(index + 1) : scene.tagOf(caregiver));
          const looks = ["stop", ...looksOf(standing).split(" ")];
          return this.mark(
            scene.visit(place),
            { label, colour: scene.colourOf(caregiver), looks },
            { caregiver, start },
          );
        }),
      );
    const missed = (scene.plan?.unvisited ?? []).flatMap(({ visit }) =>
      this.mark(scene.visit(visit), { label: "!", colour: 0, looks: ["missed"] }),
    );
    return [...missed, ...made];
  }

  private mark(
    visit: Visit,
    { label, colour, looks }: Pick<Mark, "label" | "colour" | "looks">,
    booking?: Booking,
  ): Mark[] {
    if (!visit.location) return [];
    const title = booking ? `${clock(booking.start)} ${nameOf(visit)}` : nameOf(visit);
    return [
      {
        at: point(visit.location),
        label,
        colour,
        looks: visit.id === this.shown?.selection.visit ? [...looks, "selected"] : looks,
        describe: () =>
          [title, visit.address, standingInWords(this.shown?.standings.get(visit.id))].filter(Boolean).join(" · "),
        choose: () => {
          this.clicked = visit.id;
          this.select({ caregiver: booking?.caregiver, visit: visit.id });
        },
      },
    ];
  }
}

/** The map is framed anew only when this changes, so that it stays where the planner has put it. */
function extentOf({ day }: Scene): string {
  const places = day.visits.flatMap(({ location }) => (location ? [point(location)] : []));
  return L.latLngBounds([point(day.centre.location), ...places]).toBBoxString();
}
