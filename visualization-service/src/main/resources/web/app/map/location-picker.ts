import * as L from "leaflet";
import { html, nothing, type TemplateResult } from "lit";
import { valueOf } from "../core/dialog";
import { redraw } from "../core/redraw";
import { Task } from "../core/task";
import type { Location } from "../core/types";
import { t } from "../words/words";
import { geocode, type Match } from "./address-book";
import { BaseMap, pin, point } from "./base-map";

/** Sets a location by address, by a pin on the map, or by typed coordinates. */
export class LocationPicker {
  location: Location | undefined;
  private readonly base: BaseMap;
  private readonly marker = L.marker([0, 0], { icon: pin("", "chosen"), draggable: true, keyboard: false });
  private readonly task = new Task();
  private readonly typed = { lat: "", lon: "" };
  private match: Match | undefined;
  /** Ends when the last address has been looked up. */
  found: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly near: Location | undefined,
    start: Location | undefined,
  ) {
    this.base = new BaseMap(start ?? near ?? { lat: 45, lon: 15 });
    if (!start && !near) this.base.map.setZoom(3);
    this.base.map.on("click", (event) => this.drop(event.latlng));
    this.marker.on("dragend", () => this.drop(this.marker.getLatLng()));
    if (start) this.choose(start);
  }

  /** A certain match is taken. Any other is offered, never guessed. */
  find(address: string): void {
    this.task.run(() => {
      const asked = geocode([address], this.near).then(([match]) => {
        if (this.found !== found) return;
        this.match = match;
        if (match?.certain && match.candidates[0]) this.choose(match.candidates[0].location);
      });
      const found: Promise<unknown> = (this.found = asked.catch(() => undefined));
      return asked;
    });
  }

  /** The pin of a former address would send a caregiver to the wrong door. One that was set with no address stays. */
  follow(former: string, address: string): void {
    if (address === former || !address || (!former && this.location)) return;
    this.location = this.match = undefined;
    Object.assign(this.typed, { lat: "", lon: "" });
    this.marker.remove();
    this.find(address);
  }

  render(address: string | undefined, faults: TemplateResult[] = []): TemplateResult {
    return html`<fieldset class="picker">
      <legend>${t("field.location")}</legend>
      ${faults}
      <div class="row">
        <button type="button" ?disabled=${!address || this.task.busy} @click=${() => this.find(address ?? "")}>
          ${t("location.find")}
        </button>
        <span class="hint">${t("location.pin")}</span>
      </div>
      ${this.task.alert()} ${this.candidates()} ${this.base.element}
      <details>
        <summary>${t("location.coordinates")}</summary>
        <div class="row">${this.coordinate("lat", 90)} ${this.coordinate("lon", 180)}</div>
      </details>
    </fieldset>`;
  }

  dispose(): void {
    this.found = Promise.resolve();
    this.base.dispose();
  }

  private candidates(): TemplateResult | typeof nothing {
    if (!this.match) return nothing;
    const { certain, candidates } = this.match;
    return html`<div class="candidates" role="status">
      ${t(certain ? "location.found" : candidates.length ? "location.doubtful" : "location.none")}
      ${candidates.map(
        ({ label, location }) =>
          html`<button type="button" aria-pressed=${location === this.location} @click=${() => this.choose(location)}>
            ${label}
          </button>`,
      )}
    </div>`;
  }

  private coordinate(axis: "lat" | "lon", limit: number): TemplateResult {
    const type = (event: Event) => {
      this.typed[axis] = valueOf(event);
      const { lat, lon } = this.typed;
      this.location = undefined;
      this.marker.remove();
      if (lat && lon) this.choose({ lat: Number(lat), lon: Number(lon) });
    };
    return html`<label
      >${t(`field.${axis}`)}<input
        type="number"
        step="any"
        min=${-limit}
        max=${limit}
        .value=${this.typed[axis]}
        @change=${type}
    /></label>`;
  }

  private drop(at: L.LatLng): void {
    const { lat, lng } = at.wrap();
    this.place({ lat: Number(lat.toFixed(6)), lon: Number(lng.toFixed(6)) });
  }

  private choose(location: Location): void {
    this.place(location);
    this.base.frame([point(location)]);
  }

  private place(location: Location): void {
    this.location = location;
    Object.assign(this.typed, { lat: String(location.lat), lon: String(location.lon) });
    this.marker.setLatLng(point(location)).addTo(this.base.map);
    redraw();
  }
}
