import * as L from "leaflet";
import { nameOf } from "../core/format";
import type { Centre, Route, Visit } from "../core/types";
import type { Standings } from "../live/progress";
import { looksOf, signOf, standingInWords } from "../live/standing";
import { BaseMap, pin, point, points, text } from "../map/base-map";
import { colour, paint } from "../map/colours";
import { t } from "../words/words";
import type { Grouping, Scene, Selection } from "./scene";

/** Past this many in view, numbers would hide each other and slow the map, so stops are dots. */
const MOST_NUMBERS = 250;

/** Further than this from the centre, a point is a mistake, and framing it would shrink the day to a dot. */
const FURTHEST_FRAMED_METRES = 300_000;

/** A day's patients, or a plan's routes, on the map. */
export class DayMap {
  private readonly base: BaseMap;
  private readonly shapes = L.layerGroup();
  private readonly numbers = L.layerGroup();
  private shown: { scene: Scene; selection: Selection; grouping: Grouping; looks: string } | undefined;
  private standings: Standings = new Map();

  constructor(
    centre: Centre,
    private readonly select: (selection: Selection) => void,
  ) {
    this.base = new BaseMap(centre.location);
    this.base.map.addLayer(this.shapes).addLayer(this.numbers);
    this.base.map.on("click", () => select({})).on("moveend", () => this.drawNumbers());
  }

  /** Brings the map up to date, and returns its element. */
  show(scene: Scene, selection: Selection, grouping: Grouping, standings: Standings): HTMLElement {
    const before = this.shown;
    // Forecasts change by the minute, and drawing anew would drop the tooltip under the pointer.
    const looks = [...standings.values()]
      .flatMap((each) => (looksOf(each) ? each.visit + looksOf(each) : []))
      .sort()
      .join();
    this.standings = standings;
    if (
      before?.scene !== scene ||
      before.selection !== selection ||
      before.grouping !== grouping ||
      before.looks !== looks
    ) {
      this.shown = { scene, selection, grouping, looks };
      // Whoever clicks a stop is looking at it, so only a whole route's choice moves the map.
      const otherRoute = before?.selection.caregiver !== selection.caregiver && !selection.visit;
      if (!before || extentOf(before.scene) !== extentOf(scene) || otherRoute) this.frame(scene, selection);
      if (before?.selection !== selection) this.reveal(scene, selection);
      this.draw(scene, selection, grouping);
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
    if (location) this.base.map.panInside(point(location), { padding: [40, 40], animate: false });
  }

  private draw(scene: Scene, selection: Selection, grouping: Grouping): void {
    this.shapes.clearLayers();
    if (scene.planned) {
      const last = (route: Route) => Number(route.caregiver === selection.caregiver);
      scene.routes.toSorted((a, b) => last(a) - last(b)).forEach((route) => this.drawRoute(scene, route, selection));
      scene.plan?.unvisited?.forEach(({ visit }) => {
        this.mark(scene.visit(visit), pin("!", `missed ${visit === selection.visit ? "selected" : ""}`), {
          visit,
        })
          ?.setZIndexOffset(400)
          .addTo(this.shapes);
      });
    } else {
      scene.groups(grouping).forEach(([, visits], group) => {
        visits.forEach((visit) =>
          this.dot(
            visit,
            { fillColor: colour(group).fill, radius: visit.id === selection.visit ? 10 : 6 },
            { visit: visit.id },
          ),
        );
      });
    }
    L.marker(point(scene.day.centre.location), { icon: pin("⌂", "home"), keyboard: false, zIndexOffset: 500 })
      .bindTooltip(text(t("centre")))
      .addTo(this.shapes);
    this.drawNumbers();
  }

  private drawRoute(scene: Scene, route: Route, selection: Selection): void {
    const { caregiver } = route;
    const { fill, dashes } = colour(scene.colourOf(caregiver));
    const chosen = caregiver === selection.caregiver;
    const opacity = chosen ? 1 : selection.caregiver ? 0.18 : 0.85;
    const road = scene.shapes?.features.find(
      ({ geometry, properties }) => geometry.type === "LineString" && properties.caregiver === caregiver,
    )?.geometry;
    const line =
      road?.type === "LineString"
        ? points(road)
        : route.stops.flatMap(({ place }) => scene.locationOf(place, caregiver) ?? []).map(point);
    const weight = chosen ? 5 : road ? 3 : 1.5;
    L.polyline(line, {
      color: fill,
      weight,
      opacity,
      dashArray: chosen ? undefined : dashes,
      bubblingMouseEvents: false,
    })
      .bindTooltip(() => text(scene.caregiverName(caregiver)), { sticky: true })
      .on("click", () => this.select({ caregiver }))
      .addTo(this.shapes);
    for (const { place } of route.stops.filter(({ kind }) => kind === "visit")) {
      const done = this.standings.get(place)?.state === "done";
      this.dot(
        scene.visit(place),
        { fillColor: fill, radius: 4, opacity, fillOpacity: opacity, ...(done && { fillColor: "#fff", color: fill }) },
        { caregiver, visit: place },
      );
    }
  }

  private drawNumbers(): void {
    this.numbers.clearLayers();
    if (!this.shown) return;
    const { scene, selection } = this.shown;
    const view = this.base.map.getBounds().pad(0.1);
    const stops = scene.routes
      .filter(({ caregiver }) => !selection.caregiver || caregiver === selection.caregiver)
      .flatMap(({ caregiver, stops }) =>
        stops
          .filter(({ kind }) => kind === "visit")
          .map(({ place }, index) => ({ caregiver, visit: scene.visit(place), number: index + 1 })),
      )
      .filter(({ visit }) => visit.location && view.contains(point(visit.location)));
    for (const { caregiver, visit, number } of stops) {
      const standing = this.standings.get(visit.id);
      if (stops.length > MOST_NUMBERS && !standing?.alert) continue;
      const chosen = visit.id === selection.visit;
      const looks = `stop ${chosen ? "selected" : ""} ${looksOf(standing)}`;
      this.mark(visit, pin(signOf(standing) ?? String(number), looks, paint(scene.colourOf(caregiver))), {
        caregiver,
        visit: visit.id,
      })
        ?.setZIndexOffset(chosen ? 1000 : standing?.alert ? 600 : 0)
        .addTo(this.numbers);
    }
  }

  private dot(visit: Visit, style: L.CircleMarkerOptions, selection: Selection): void {
    if (!visit.location) return;
    const dot = L.circleMarker(point(visit.location), {
      color: "#fff",
      weight: 1.5,
      fillOpacity: 1,
      bubblingMouseEvents: false,
      ...style,
    });
    this.respond(dot, visit, selection).addTo(this.shapes);
  }

  private mark(visit: Visit, icon: L.DivIcon, selection: Selection): L.Marker | undefined {
    return visit.location && this.respond(L.marker(point(visit.location), { icon, keyboard: false }), visit, selection);
  }

  private respond<T extends L.Layer>(layer: T, visit: Visit, selection: Selection): T {
    return layer
      .bindTooltip(
        () =>
          text(
            [nameOf(visit), visit.address, standingInWords(this.standings.get(visit.id))].filter(Boolean).join(" · "),
          ),
        {
          direction: "top",
          offset: [0, -10],
        },
      )
      .on("click", () => this.select(selection));
  }
}

/** The map is framed anew only when this changes, so that it stays where the planner has put it. */
function extentOf({ day }: Scene): string {
  const places = day.visits.flatMap(({ location }) => (location ? [point(location)] : []));
  return L.latLngBounds([point(day.centre.location), ...places]).toBBoxString();
}
