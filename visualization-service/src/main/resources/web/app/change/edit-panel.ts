import { html, nothing, type TemplateResult } from "lit";
import { valueOf } from "../core/dialog";
import { difference, nameOf } from "../core/format";
import { Task } from "../core/task";
import type { Offer, Plan } from "../core/types";
import type { Selection } from "../day/scene";
import { t } from "../words/words";
import type { Edit, Place } from "./edit";
import { offerInWords } from "./offers";

/** What has been changed by hand, and the controls of the chosen visit, which do all that a drag does. */
export class EditPanel {
  private readonly task = new Task();
  private offered: { visit: string; offers: Offer[] } | undefined;

  constructor(
    readonly edit: Edit,
    private readonly select: (selection: Selection) => void,
    private readonly onSaved: (plan: Plan) => void,
    private readonly planAgain: () => void,
  ) {}

  save(then?: () => void): void {
    this.task.run(async () => {
      this.onSaved(await this.edit.save());
      then?.();
    });
  }

  summary(): TemplateResult {
    const { edit } = this;
    const gain = (part: "travelSeconds" | "costSeconds") =>
      difference((edit.scene.plan?.totals?.[part] ?? 0) - (edit.plan.totals?.[part] ?? 0));
    const busy = this.task.busy || edit.task.busy;
    return html`${edit.task.alert()}${this.task.alert()}${
      edit.changed
        ? html`<section class="notice editing">
            <div role="status">
              <b>${t("edit.unsaved")}</b
              ><br />${t("edit.gain", { travel: gain("travelSeconds"), cost: gain("costSeconds") })}
            </div>
            <div class="row">
              <button class="primary" ?disabled=${busy} @click=${() => this.save()}>${t("save")}</button>
              <button ?disabled=${busy} @click=${() => edit.undo()}>${t("edit.undo")}</button>
              <button ?disabled=${busy} @click=${() => edit.discard()}>${t("edit.discard")}</button>
              ${edit.scene.plan?.pins?.length ? html`<button ?disabled=${busy} @click=${() => this.save(this.planAgain)}>${t("edit.planAround")}</button>` : nothing}
            </div>
          </section>`
        : nothing
    }`;
  }

  controls(visit: string): TemplateResult {
    const { edit } = this;
    const { scene } = edit;
    if (edit.isFixed(visit)) return html`<p class="hint">${t("edit.fixed")}</p>`;
    const booking = scene.bookingOf(visit);
    const move = (to: Place | undefined) => {
      edit.move(visit, to);
      this.select({ caregiver: to?.caregiver, visit });
    };
    const giveTo = (event: Event) => {
      const caregiver = valueOf(event);
      const { earliestStart } = scene.visit(visit).windows?.[0] ?? {};
      const offset = scene.routes[0]?.stops[0]?.start.slice(19) ?? "";
      const wanted =
        booking?.stop.start ??
        (earliestStart?.includes("T") ? earliestStart : `${scene.day.date}T${earliestStart ?? "23:59"}`) + offset;
      move(caregiver ? edit.placeAt(visit, caregiver, Date.parse(wanted)) : undefined);
    };
    const step = (by: number, label: string) => {
      if (!booking) return nothing;
      const stops = scene.stopsOf(booking.caregiver);
      const index = stops.indexOf(booking.stop) + by;
      const possible = index >= edit.fixedOf(booking.caregiver) && index < stops.length;
      return html`<button ?disabled=${!possible} @click=${() => move({ caregiver: booking.caregiver, index })}>
        ${label}
      </button>`;
    };
    return html`<section class="visit-controls" aria-label=${nameOf(scene.visit(visit))}>
      <h2>${nameOf(scene.visit(visit))}</h2>
      <div class="row">
        <select aria-label=${t("edit.giveTo")} @change=${giveTo}>
          <option value="" .selected=${!booking}>${t("edit.nobody")}</option>
          ${scene.day.caregivers.map((each) => html`<option value=${each.id} .selected=${each.id === booking?.caregiver}>${nameOf(each)}</option>`)}
        </select>
        ${step(-1, t("edit.earlier"))} ${step(1, t("edit.later"))}
        ${booking || scene.isPinned(visit) ? html`<button aria-pressed=${scene.isPinned(visit)} @click=${() => edit.togglePin(visit)}>${t("edit.pin")}</button>` : nothing}
        ${booking || edit.changed ? nothing : html`<button @click=${() => this.findPlaces(visit)}>${t("offers.find")}</button>`}
      </div>
      ${!edit.changed && this.offered?.visit === visit ? this.offers(visit, this.offered.offers) : nothing}
    </section>`;
  }

  private findPlaces(visit: string): void {
    this.task.run(async () => {
      this.offered = { visit, offers: await this.edit.offers(visit) };
    });
  }

  private offers(visit: string, offers: Offer[]): TemplateResult {
    const { scene } = this.edit;
    if (!offers.length) return html`<p class="hint" role="status">${t("offers.none")}</p>`;
    const take = (offer: Offer) => {
      this.edit.take(visit, offer);
      this.select({ caregiver: offer.caregiver, visit });
    };
    return html`<ul class="choices offers">
      ${offers.map((offer) => html`<li><button @click=${() => take(offer)}>${offerInWords(scene, offer)}</button></li>`)}
    </ul>`;
  }
}
