import * as L from "leaflet";
import { nameOf } from "../core/format";
import type { Centre, Route, Visit } from "../core/types";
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
  private shown: { scene: Scene; selection: Selection; grouping: Grouping } | undefined;

  constructor(
    centre: Centre,
    private readonly select: (selection: Selection) => void,
  ) {
    this.base = new BaseMap(centre.location);
    this.base.map.addLayer(this.shapes).addLayer(this.numbers);
    this.base.map.on("click", () => select({})).on("moveend", () => this.drawNumbers());
  }

  /** Brings the map up to date, and returns its element. */
  show(scene: Scene, selection: Selection, grouping: Grouping): HTMLElement {
    const before = this.shown;
    if (before?.scene !== scene || before.selection !== selection || before.grouping !== grouping) {
      this.shown = { scene, selection, grouping };
      // Whoever clicks a stop is looking at it, so only a whole route's choice moves the map.
      const otherRoute = before?.selection.caregiver !== selection.caregiver && !selection.visit;
      if (before?.scene.day !== scene.day || otherRoute) this.frame(scene, selection);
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
      this.dot(
        scene.visit(place),
        { fillColor: fill, radius: 4, opacity, fillOpacity: opacity },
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
    for (const { caregiver, visit, number } of stops.length > MOST_NUMBERS ? [] : stops) {
      const chosen = visit.id === selection.visit;
      this.mark(visit, pin(String(number), chosen ? "stop selected" : "stop", paint(scene.colourOf(caregiver))), {
        caregiver,
        visit: visit.id,
      })
        ?.setZIndexOffset(chosen ? 1000 : 0)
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
      .bindTooltip(() => text([nameOf(visit), visit.address].filter(Boolean).join(" · ")), {
        direction: "top",
        offset: [0, -10],
      })
      .on("click", () => this.select(selection));
  }
}
