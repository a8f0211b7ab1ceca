import { html, nothing, type TemplateResult } from "lit";
import { Problem } from "../core/api";
import { valueOf } from "../core/dialog";
import { redraw } from "../core/redraw";
import type { Location } from "../core/types";
import { LocationPicker } from "../map/location-picker";
import { t } from "../words/words";
import type { Values } from "./fields";
import type { Form } from "./form";

type End = "start" | "end";

/** One place of a caregiver's own. */
class Home {
  private made: LocationPicker | undefined;

  constructor(
    private readonly near: Location | undefined,
    public address: string,
    private readonly stored: Location | undefined,
  ) {}

  /** Its map is made only once it is wanted. */
  get picker(): LocationPicker {
    return (this.made ??= new LocationPicker(this.near, this.stored));
  }

  dispose(): void {
    this.made?.dispose();
  }
}

/** Where a caregiver's day begins and ends: at the centre, or at an address. */
export class Homes {
  private readonly homes: Record<End, Home>;
  /** The end can also be wherever the start is. */
  private readonly chosen: Record<End, End | "centre">;

  constructor(near: Location | undefined, values: Values) {
    const at = (end: End) => values[`${end}Location`] as Location | undefined;
    const home = (end: End) => new Home(near, (values[`${end}Address`] ?? "") as string, at(end));
    const same = at("start")?.lat === at("end")?.lat && at("start")?.lon === at("end")?.lon;
    this.homes = { start: home("start"), end: home("end") };
    this.chosen = { start: at("start") ? "start" : "centre", end: !at("end") ? "centre" : same ? "start" : "end" };
  }

  /** The entry's fields for them. */
  values(): Values {
    const fields = (end: End) => {
      const chosen = this.chosen[end];
      const home = chosen === "centre" ? undefined : this.homes[chosen];
      const location = home?.picker.location;
      return { [`${end}Address`]: home?.address || undefined, [`${end}Location`]: location && { ...location } };
    };
    return { ...fields("start"), ...fields("end") };
  }

  /** A home with no place on the map would be planned as the centre, with nobody told. */
  async check(): Promise<void> {
    await Promise.all(this.inUse().map((end) => this.homes[end].picker.found));
    const lost = this.inUse().filter((end) => !this.homes[end].picker.location);
    const faults = lost.map((end) => ({ field: `${end}Location`, message: t("home.lost") }));
    if (faults.length) throw new Problem(422, t("home.lost"), faults);
  }

  render(form: Form): TemplateResult {
    const choose = (end: End, event: Event) => {
      this.chosen[end] = valueOf(event) as End;
      redraw();
    };
    const menu = (end: End, places: (End | "centre")[]) =>
      html`<label class=${`${end}-place`}
        >${t(`home.${end}`)}<select @change=${(event: Event) => choose(end, event)}>
          ${places.map((place) => html`<option value=${place} ?selected=${place === this.chosen[end]}>${t(`home.at.${place}`)}</option>`)}
        </select></label
      >`;
    return html`<div class="fields">
      ${menu("start", ["centre", "start"])} ${menu("end", ["centre", "start", "end"])}
      ${(["start", "end"] as const).map((end) => (this.inUse().includes(end) ? this.place(end, form) : nothing))}
    </div>`;
  }

  dispose(): void {
    this.homes.start.dispose();
    this.homes.end.dispose();
  }

  private inUse(): End[] {
    return (["start", "end"] as const).filter((end) => Object.values(this.chosen).includes(end));
  }

  private place(end: End, form: Form): TemplateResult {
    const home = this.homes[end];
    const change = (event: Event) => {
      home.picker.follow(home.address, (home.address = valueOf(event).trim()));
      redraw();
    };
    return html`<label class="address"
        >${t(`home.address.${end}`)}<input
          autocomplete="off"
          value=${home.address}
          @change=${change}
        />${form.faultsAt(`${end}Address`)}</label
      >${home.picker.render(home.address, form.faultsAt(`${end}Location`))}`;
  }
}
