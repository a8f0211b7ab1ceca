import type { FeatureCollection, LineString, Point } from "geojson";
import * as L from "leaflet";
import { api, get } from "../core/api";
import type { Location, Schema } from "../core/types";
import { t } from "../words/words";
import { Names, SIDE_STREETS_ZOOM } from "./names";

type Streets = FeatureCollection<LineString | Point, { kind: string; name?: string | null }>;

const STREET_STYLES: Record<string, L.PolylineOptions> = {
  river: { color: "#bcdcea", weight: 7 },
  minor: { color: "#dddbd2", weight: 1.2 },
  major: { color: "#d0ccbd", weight: 2.4 },
};

/** A map moves several times as it is laid out or resized, and each view's streets are megabytes. */
const SETTLING_MILLIS = 60;
/** A wide view gets only the main roads of a large file, so zooming this far asks again. */
const ZOOMS_PER_ANSWER = 1.5;

export function point(location: Location): L.LatLng {
  return L.latLng(location.lat, location.lon);
}

export function points(shape: LineString | Point): L.LatLng[] {
  return (shape.type === "Point" ? [shape.coordinates] : shape.coordinates).map(([lon = 0, lat = 0]) =>
    L.latLng(lat, lon),
  );
}

/** Leaflet reads a string as HTML, so users' text goes to it as an element. */
export function text(content: string, className = "", style = ""): HTMLElement {
  const element = Object.assign(document.createElement("span"), { textContent: content, className });
  element.style.cssText = style;
  return element;
}

export function pin(content: string, className: string, style = ""): L.DivIcon {
  return L.divIcon({ html: text(content, `pin ${className}`, style), className: "", iconSize: [0, 0] });
}

/** A map over the operator's tiles or, with none set, over the streets of the road file. */
export class BaseMap {
  readonly element = document.createElement("div");
  readonly map: L.Map;
  readonly names: Names;
  private readonly resizing: ResizeObserver;
  private readonly streets = L.layerGroup();
  private drawn: { box: L.LatLngBounds; zoom: number } | undefined;
  /** What stays in view as the map changes size, until the user moves it. */
  private framed: L.LatLngBounds | undefined;
  private settling: number | undefined;
  private fitting = false;
  private disposed = false;

  constructor(around: Location) {
    this.element.className = "map";
    this.element.role = "region";
    this.element.ariaLabel = t("map");
    this.map = L.map(this.element, {
      preferCanvas: true,
      zoomControl: false,
      zoomSnap: 0.1,
      trackResize: false,
      maxZoom: 19,
      zoomAnimation: false,
    });
    this.map.setView(point(around), 14).attributionControl.setPrefix(false);
    L.control.zoom({ zoomInTitle: t("map.zoomIn"), zoomOutTitle: t("map.zoomOut") }).addTo(this.map);
    this.map.createPane("streets").style.zIndex = "250";
    this.names = new Names(this.map);
    this.map.on("movestart", () => {
      if (!this.fitting) this.framed = undefined;
    });
    this.resizing = new ResizeObserver(() => this.resized());
    this.resizing.observe(this.element);
    this.addBackdrop().catch(() => this.credit(t("map.noStreets")));
  }

  /** Frames some places, as soon as the map has a size to frame them in. */
  frame(places: L.LatLng[]): void {
    this.framed = places.length ? L.latLngBounds(places) : undefined;
    this.resized();
  }

  dispose(): void {
    this.disposed = true;
    clearTimeout(this.settling);
    this.resizing.disconnect();
    this.map.remove();
  }

  private resized(): void {
    if (!this.element.clientHeight) return;
    this.fitting = true;
    this.map.invalidateSize();
    if (this.framed) this.map.fitBounds(this.framed, { padding: [28, 28], maxZoom: 16, animate: false });
    this.fitting = false;
  }

  private async addBackdrop(): Promise<void> {
    const { tiles, attribution } = await get<Schema<"Backdrop">>(api`/maps/backdrop`);
    if (this.disposed) return;
    this.credit(attribution);
    if (tiles) {
      L.tileLayer(tiles, { maxZoom: 19 }).addTo(this.map);
      return;
    }
    const renderer = L.canvas({ pane: "streets" });
    const refresh = () => {
      clearTimeout(this.settling);
      this.settling = setTimeout(
        () => void this.drawStreets(renderer).catch(() => this.credit(t("map.noStreets"))),
        SETTLING_MILLIS,
      );
    };
    this.streets.addTo(this.map);
    this.map.on("moveend", refresh);
    refresh();
  }

  private async drawStreets(renderer: L.Renderer): Promise<void> {
    const [view, zoom] = [this.map.getBounds(), this.map.getZoom()];
    if (
      !this.element.clientWidth ||
      (this.drawn?.box.contains(view) && Math.abs(zoom - this.drawn.zoom) < ZOOMS_PER_ANSWER)
    )
      return;
    const wanted = { box: view.pad(0.25), zoom };
    const { box } = (this.drawn = wanted);
    const sides = [
      Math.max(box.getWest(), -180),
      Math.max(box.getSouth(), -90),
      Math.min(box.getEast(), 180),
      Math.min(box.getNorth(), 90),
    ];
    const streets = await get<Streets>(api`/maps/streets?bbox=${sides.map((side) => side.toFixed(4)).join()}`);
    if (this.disposed || this.drawn !== wanted) return;
    this.streets.clearLayers();
    const features = streets.features.map(({ geometry, properties: { kind, name } }) => ({
      kind,
      name: name ?? "",
      major: kind === "major",
      points: points(geometry),
    }));
    const wider = Math.max(1, 1 + (zoom - 14) * 0.8);
    for (const [kind, { color, weight = 1 }] of Object.entries(STREET_STYLES)) {
      const lines = features.filter((street) => street.kind === kind).map((street) => street.points);
      L.polyline(lines, { color, weight: weight * wider, renderer, interactive: false }).addTo(this.streets);
    }
    this.names.show(
      features.filter(({ kind }) => kind === "place"),
      features.filter(
        ({ kind, name, major }) => kind !== "place" && name && (major || zoom + ZOOMS_PER_ANSWER > SIDE_STREETS_ZOOM),
      ),
    );
  }

  private credit(words: string | undefined): void {
    if (words && !this.disposed)
      this.map.attributionControl.addAttribution(new XMLSerializer().serializeToString(new Text(words)));
  }
}
