import * as L from "leaflet";
import { font, widthOf } from "../core/text";

export interface Named {
  name: string;
  /** One point for a place, and a line for a street. */
  points: L.LatLng[];
  major: boolean;
}

const PLACE = "600 12px";
const STREET = "11px";
const LINE_PIXELS = 14;
/** A street is straight enough for its name where it bends by no more than this. */
const BEND_PIXELS = 4;
/** Further out, a side street's name would run over many others. */
export const SIDE_STREETS_ZOOM = 13.5;
/** Where a place's name may stand if its middle is taken. */
const ASIDE = [
  [0, 0],
  [0, -22],
  [0, 22],
  [-40, 0],
  [40, 0],
  [-36, -22],
  [36, 22],
  [36, -22],
  [-36, 22],
] as const;

/** The names of places and streets, as many as can be written without touching each other or a marker. */
export class Names {
  private readonly canvas = document.createElement("canvas");
  private places: Named[] = [];
  private streets: Named[] = [];
  private markers: L.Bounds[] = [];
  private due = 0;

  constructor(private readonly map: L.Map) {
    const pane = map.createPane("names");
    pane.style.cssText = "z-index:450;pointer-events:none";
    pane.append(this.canvas);
    map.on("moveend", () => this.schedule()).on("unload", () => cancelAnimationFrame(this.due));
  }

  /** The most important first. */
  show(places: Named[], streets: Named[]): void {
    this.places = places;
    this.streets = joined(streets);
    this.schedule();
  }

  /** @param markers in the map's layer pixels */
  avoid(markers: L.Bounds[]): void {
    this.markers = markers;
    this.schedule();
  }

  private schedule(): void {
    cancelAnimationFrame(this.due);
    this.due = requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    const { map, canvas } = this;
    const [size, origin] = [map.getSize(), map.containerPointToLayerPoint([0, 0])];
    Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    L.DomUtil.setPosition(canvas, origin);
    const pen = canvas.getContext("2d");
    if (!pen) return;
    const view = L.bounds(origin, origin.add(size));
    const taken = [...this.markers];
    Object.assign(pen, {
      textAlign: "center",
      textBaseline: "middle",
      strokeStyle: "#f6f5f0",
      lineWidth: 3.5,
      lineJoin: "round",
    });
    const write = (name: string, style: string, at: L.Point, angle: number) => {
      const boxes = cover(at, widthOf(name, style), angle);
      if (boxes.some((box) => !view.contains(box) || taken.some((other) => other.overlaps(box)))) return false;
      taken.push(...boxes);
      pen.resetTransform();
      pen.scale(devicePixelRatio, devicePixelRatio);
      pen.translate(at.x - origin.x, at.y - origin.y);
      pen.rotate(angle);
      Object.assign(pen, { font: font(style), fillStyle: style === PLACE ? "#34454b" : "#55636a" });
      pen.strokeText(name, 0, 0);
      pen.fillText(name, 0, 0);
      return true;
    };
    const onScreen = ({ points }: Named) => points.map((each) => map.latLngToLayerPoint(each));
    for (const place of this.places) {
      const [at] = onScreen(place);
      ASIDE.some(([x, y]) => at && write(place.name, PLACE, at.add([x, y]), 0));
    }
    const written = new Set<string>();
    for (const street of this.streets) {
      const { name, major } = street;
      if (written.has(name) || (!major && map.getZoom() < SIDE_STREETS_ZOOM)) continue;
      const spots = spotsAlong(onScreen(street), view, widthOf(name, STREET));
      if (spots.some(([at, angle]) => write(name, STREET, at, angle))) written.add(name);
    }
  }
}

/** Where a text of this width could lie along a line, and at what angle so that it is never upside down. */
function spotsAlong(line: L.Point[], view: L.Bounds, width: number): [L.Point, number][] {
  const corners = L.LineUtil.simplify(line, BEND_PIXELS);
  return corners.flatMap((from, index) => {
    const to = corners[index + 1];
    const seen = to && from.distanceTo(to) >= width && L.LineUtil.clipSegment(from, to, view);
    if (!seen) return [];
    const [a, b] = seen;
    const spare = a.distanceTo(b) - width;
    const along = (pixels: number) => a.add(b.subtract(a).multiplyBy((width / 2 + pixels) / (width + spare)));
    const angle = Math.atan((b.y - a.y) / (b.x - a.x));
    return spare < 0 ? [] : [spare / 2, 0, spare].map((pixels): [L.Point, number] => [along(pixels), angle]);
  });
}

/** Small squares along a text, since one box around a slanted text would claim far too much. */
function cover(middle: L.Point, width: number, angle: number): L.Bounds[] {
  const count = Math.ceil(width / LINE_PIXELS) + 1;
  const half = L.point(LINE_PIXELS / 2, LINE_PIXELS / 2);
  return Array.from({ length: count }, (_, index) => {
    const offset = width * (index / Math.max(1, count - 1) - 0.5);
    const at = middle.add([offset * Math.cos(angle), offset * Math.sin(angle)]);
    return L.bounds(at.subtract(half), at.add(half));
  });
}

/** A road file cuts a street at every junction, into pieces that are mostly too short for its name. */
function joined(pieces: Named[]): Named[] {
  const keyOf = (name: string, at: L.LatLng | undefined) => `${name} ${at?.lat ?? ""} ${at?.lng ?? ""}`;
  const byEnd = new Map<string, Named[]>();
  for (const piece of pieces) {
    for (const key of [piece.points[0], piece.points.at(-1)].map((end) => keyOf(piece.name, end))) {
      byEnd.set(key, [...(byEnd.get(key) ?? []), piece]);
    }
  }
  const left = new Set(pieces);
  const extend = (name: string, line: L.LatLng[]): L.LatLng[] => {
    for (;;) {
      const end = line.at(-1);
      const next = byEnd.get(keyOf(name, end))?.find((piece) => left.has(piece));
      if (!next || !end) return line;
      left.delete(next);
      line.push(...(next.points[0]?.equals(end) ? next.points : next.points.toReversed()).slice(1));
    }
  };
  return pieces.flatMap((piece) =>
    left.delete(piece)
      ? [{ ...piece, points: extend(piece.name, extend(piece.name, [...piece.points]).reverse()) }]
      : [],
  );
}
