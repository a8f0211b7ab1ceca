import * as L from "leaflet";
import { t } from "../words/words";
import { type BaseMap, pin, text } from "./base-map";
import { colour, paint } from "./colours";

/** One thing to mark on a map. */
export interface Mark {
  at: L.LatLng;
  label: string;
  /** Its index among the colours. */
  colour: number;
  /** Its classes. A pile takes on those that call for a look. */
  looks: string[];
  describe: () => string;
  choose: () => void;
}

/** Markers nearer than this, across and down, would hide each other. */
const ROOM = L.point(30, 26);
const CALLS_FOR_A_LOOK = ["selected", "missed", "alerted", "not-made"];
/** A click on a pile of more zooms in on it, unless they share a door. */
const MOST_LISTED = 6;
const SAME_DOOR_METRES = 25;
const MOST_NAMED = 4;

/** Markers that never cover each other: those that would are drawn as one pile, which a click opens. */
export class Markers {
  private readonly layer = L.layerGroup();
  private marks: Mark[] = [];
  private fixed: L.LatLng | undefined;
  private numbered = false;

  constructor(private readonly base: BaseMap) {
    base.map.addLayer(this.layer).on("moveend", () => this.draw());
  }

  /**
   * @param fixed a marker of the caller's own, which these keep clear of
   * @param numbered whether the labels are the stops of one round, which a small pile shows in place of its size
   */
  show(marks: Mark[], fixed: L.LatLng, numbered: boolean): void {
    const urgent = ({ looks }: Mark) => Number(looks.some((look) => CALLS_FOR_A_LOOK.includes(look)));
    // A pile stands where its first member does.
    this.marks = marks.toSorted((a, b) => urgent(b) - urgent(a));
    this.fixed = fixed;
    this.numbered = numbered;
    this.draw();
  }

  private draw(): void {
    const { map, names } = this.base;
    this.layer.clearLayers();
    // A map with no size has no view yet. It moves when it gets one.
    if (!map.getSize().y) return;
    const view = map.getBounds().pad(0.1);
    const fixed = this.fixed && map.latLngToLayerPoint(this.fixed);
    const room = this.numbered ? ROOM.add([8, 0]) : ROOM;
    const touch = (a: L.Point, b: L.Point) => Math.abs(a.x - b.x) < room.x && Math.abs(a.y - b.y) < room.y;
    const piles: { at: L.Point; marks: Mark[] }[] = [];
    for (const mark of this.marks.filter(({ at }) => view.contains(at))) {
      const at = map.latLngToLayerPoint(mark.at);
      if (fixed && touch(at, fixed)) at.y = fixed.y + (at.y < fixed.y ? -room.y : room.y);
      const pile = piles.find((other) => touch(other.at, at));
      if (pile) pile.marks.push(mark);
      else piles.push({ at, marks: [mark] });
    }
    piles.forEach(({ at, marks }) => this.marker(map.layerPointToLatLng(at), marks).addTo(this.layer));
    const half = L.point(12, 10);
    names.avoid(
      [...piles.map(({ at }) => at), ...(fixed ? [fixed] : [])].map((at) => L.bounds(at.subtract(half), at.add(half))),
    );
  }

  private marker(at: L.LatLng, marks: Mark[]): L.Marker {
    const [only] = marks.length === 1 ? marks : [];
    const icon = only ? pin(only.label, only.looks.join(" "), paint(only.colour)) : this.pileIcon(marks);
    const lines = () => {
      const more = marks.length - MOST_NAMED;
      return [
        ...marks.slice(0, MOST_NAMED).map((mark) => mark.describe()),
        ...(more > 0 ? [t("map.more", { count: more })] : []),
      ];
    };
    return L.marker(at, {
      icon,
      keyboard: false,
      zIndexOffset: marks.some(({ looks }) => looks.includes("selected")) ? 1000 : 0,
    })
      .bindTooltip(() => text(lines().join("\n")), { direction: "top", offset: [0, -10] })
      .on("click", () => (only ? only.choose() : this.open(at, marks)));
  }

  private pileIcon(marks: Mark[]): L.DivIcon {
    const looks = CALLS_FOR_A_LOOK.filter((look) => marks.some((mark) => mark.looks.includes(look))).join(" ");
    if (this.numbered) {
      const labels = marks.map(({ label }) => label).sort((a, b) => Number(a) - Number(b) || 0);
      return pin(
        labels.length > 2 ? `${labels[0] ?? ""}…` : labels.join("·"),
        `stops ${looks}`,
        paint(marks[0]?.colour ?? 0),
      );
    }
    const fills = marks.map((mark) => mark.colour).sort((a, b) => a - b);
    const slices = fills.map((index, n) => `${colour(index).fill} 0 ${(100 * (n + 1)) / fills.length}%`);
    return pin(String(marks.length), `pile ${looks}`, `--ring:conic-gradient(${slices.join()})`);
  }

  private open(at: L.LatLng, marks: Mark[]): void {
    const { map } = this.base;
    const box = L.latLngBounds(marks.map((mark) => mark.at));
    const apart = box.getNorthEast().distanceTo(box.getSouthWest()) > SAME_DOOR_METRES;
    if (marks.length > MOST_LISTED && apart && map.getZoom() < map.getMaxZoom()) {
      map.fitBounds(box, { padding: [60, 60], animate: false, maxZoom: map.getZoom() + 3 });
      return;
    }
    const list = text("", "pile-list");
    for (const mark of marks) {
      const button = list.appendChild(document.createElement("button"));
      button.append(text(mark.label, "tag", paint(mark.colour)), mark.describe());
      button.addEventListener("click", () => {
        map.closePopup();
        mark.choose();
      });
    }
    map.openPopup(list, at, { closeButton: false, maxWidth: 380, maxHeight: 180, offset: [0, -4] });
  }
}
