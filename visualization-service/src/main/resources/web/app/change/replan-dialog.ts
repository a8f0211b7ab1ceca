import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { api, post, Problem } from "../core/api";
import { closeDialog, dialog, valueOf } from "../core/dialog";
import { clock, nameOf } from "../core/format";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day, Offer, Page, Plan, Visit } from "../core/types";
import type { DayState } from "../day/day-state";
import { Scene } from "../day/scene";
import { t } from "../words/words";
import { without, withPartners } from "./cancelling";
import type { Grounds } from "./grounds";
import { NewVisit } from "./new-visit";
import { offerInWords } from "./offers";
import { bookingInWords, checkbox, SoFar } from "./so-far";

/** Asks what has changed since a plan was made, and plans the rest of the day. */
export class ReplanDialog implements View {
  private readonly task = new Task();
  /** Only those whom the planner has ticked or unticked, so that an absence published meanwhile is kept. */
  private readonly ticked = new Map<string, boolean>();
  private readonly missed = new Set<string>();
  private readonly cancelled = new Set<string>();
  /** The list that the answers are about, and its version on the server. */
  private day: Day;
  private tag: string | undefined;
  /** A refused try may have stored a list already, which the next one replaces. */
  private hasStored = false;
  /** Until one is typed, the time follows the clock. */
  private typedTime: string | undefined;
  private added: NewVisit | undefined;
  /** Offers hold only for what was asked. */
  private offered: { asked: string; offers: Offer[]; chosen?: Offer } | undefined;
  private scene: Scene;

  constructor(
    private readonly state: DayState,
    list: Scene,
    private grounds: Grounds,
    private readonly onClose: () => void,
  ) {
    this.scene = list;
    this.day = list.day;
    this.tag = state.stored?.tag;
  }

  render(): TemplateResult {
    const submit = (event: Event) => {
      event.preventDefault();
      this.task.run(() => this.replan());
    };
    const setTime = (event: Event) => {
      this.typedTime = valueOf(event);
      redraw();
    };
    this.keepUp();
    const absent = this.absent();
    const soFar = this.soFar();
    const content = html`<form @submit=${submit}>
      <div class="body">
        <p class="hint">${t("replan.note")}</p>
        <label class="row"
          ><b>${t("replan.now")}</b><input type="time" required value=${this.time()} @input=${setTime}
        /></label>
        <fieldset class="checks">
          <legend>${t("replan.absent")}</legend>
          ${this.day.caregivers.map((caregiver) => checkbox(nameOf(caregiver), absent.includes(caregiver.id), (on) => this.ticked.set(caregiver.id, on)))}
        </fieldset>
        ${soFar.reported()} ${soFar.unheard(absent, this.missed)} ${this.cancellations(soFar)}
        ${this.day.travel ? nothing : this.addition()}
      </div>
      <footer>
        ${this.task.alert()}<button class="primary" ?disabled=${this.task.busy}>${t("replan.go")}</button>
      </footer>
    </form>`;
    return dialog(t("replan"), "narrow", this.onClose, content, () => !this.hasUnsaved() || confirm(t("list.discard")));
  }

  hasUnsaved(): boolean {
    return this.added !== undefined;
  }

  dispose(): void {
    this.added?.dispose();
  }

  /** The answers are laid over the list and the plan as they stand, whoever has changed them meanwhile. */
  private keepUp(): void {
    const { stored, grounds } = this.state;
    if (stored && stored.tag !== this.tag && !this.task.busy) {
      Object.assign(this, { day: stored.value, tag: stored.tag, hasStored: false });
    }
    if (grounds?.from) this.grounds = grounds;
    this.scene = new Scene(this.day, this.scene.catalogue, this.grounds.from);
  }

  private time(): string {
    const { now } = this.grounds;
    return this.typedTime ?? (now ? clock(now) : (this.state.timeNow() ?? "00:00"));
  }

  /** The plan that is built on may have been made within this very minute. */
  private now(): string {
    const typed = this.state.momentAt(this.time());
    const earlier = this.grounds.from?.now;
    return earlier?.startsWith(typed) ? earlier : typed;
  }

  private absent(): string[] {
    const stated = (id: string) => this.grounds.absent.some(({ caregiver }) => caregiver === id);
    return this.day.caregivers.map(({ id }) => id).filter((id) => this.ticked.get(id) ?? stated(id));
  }

  private soFar(): SoFar {
    return new SoFar(this.scene, this.state.feed.standings, this.now());
  }

  private cancellations(soFar: SoFar): TemplateResult {
    const { day, cancelled, scene } = this;
    const open = day.visits.filter(({ id }) => !cancelled.has(id) && (soFar.isOpen(id) || this.missed.has(id)));
    const change = (visit: string, how: "add" | "delete") => {
      withPartners(day, visit).forEach((id) => cancelled[how](id));
      redraw();
    };
    const label = (visit: Visit) => `${nameOf(visit)} · ${bookingInWords(scene, visit.id)}`;
    return html`<fieldset class="checks column">
      <legend>${t("replan.cancelled")}</legend>
      ${[...cancelled].map((id) => html`<span class="row">${label(scene.visit(id))}<button type="button" class="link" @click=${() => change(id, "delete")}>${t("edit.undo")}</button></span>`)}
      <select
        aria-label=${t("replan.cancel")}
        .value=${live("")}
        @change=${(event: Event) => change(valueOf(event), "add")}
      >
        <option value="">${t("replan.cancel")}</option>
        ${repeat(
          open.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b), undefined, { numeric: true })),
          ({ id }) => id,
          (visit) => html`<option value=${visit.id}>${label(visit)}</option>`,
        )}
      </select>
    </fieldset>`;
  }

  private addition(): TemplateResult {
    const toggle = () => {
      this.added?.dispose();
      this.added = this.added ? undefined : new NewVisit(this.day, this.scene.catalogue.services);
      redraw();
    };
    const { added } = this;
    if (!added) return html`<div><button type="button" @click=${toggle}>${t("replan.add")}</button></div>`;
    const find = (event: Event) => {
      if ((event.target as HTMLButtonElement).form?.reportValidity()) this.task.run(() => this.findPlaces(added));
    };
    return html`<fieldset class="item added">
      <legend>${t("replan.added")}</legend>
      ${added.render()}
      <div class="row">
        <button type="button" @click=${find}>${t("offers.find")}</button>
        <button type="button" class="link" @click=${toggle}>${t("remove")}</button>
      </div>
      ${this.offers()}
    </fieldset>`;
  }

  private offers(): TemplateResult | typeof nothing {
    const offered = this.currentOffers();
    if (!offered) return nothing;
    const choose = (offer: Offer) => {
      offered.chosen = offered.chosen === offer ? undefined : offer;
      redraw();
    };
    return html`<div class="choices offers">
      ${offered.offers.map((offer) => html`<button type="button" aria-pressed=${offer === offered.chosen} @click=${() => choose(offer)}>${offerInWords(this.scene, offer)}</button>`)}
      <p class="hint" role="status">${t(offered.offers.length ? "offers.choose" : "offers.search")}</p>
    </div>`;
  }

  private currentOffers(): typeof this.offered {
    return this.added && this.offered?.asked === JSON.stringify(this.question(this.added)) ? this.offered : undefined;
  }

  private question(added: NewVisit): unknown {
    return { visit: added.visit(), partner: added.partner(), now: this.now(), absent: this.absent() };
  }

  private async findPlaces(added: NewVisit): Promise<void> {
    requirePlace(added.visit());
    // Offers hold for one moment, so the clock stands still from here on.
    this.typedTime = this.time();
    const question = this.question(added);
    const { items } = await post<Page<Offer>>(api`/plans/${this.grounds.from?.id ?? ""}/offers`, question);
    this.offered = { asked: JSON.stringify(question), offers: items };
    requestAnimationFrame(() => document.querySelector("dialog .offers")?.scrollIntoView({ block: "nearest" }));
  }

  private async replan(): Promise<void> {
    const { cancelled, state } = this;
    const visit = this.added && requirePlace(this.added.visit());
    const extra = [visit, this.added?.partner()].filter((own) => own !== undefined);
    const rest = without(this.day, new Set([...cancelled, ...extra.map(({ id }) => id)]));
    const day = { ...rest, visits: [...rest.visits, ...extra] };
    const pins = this.grounds.pins.filter((pin) => !cancelled.has(pin.visit));
    const chosen = this.currentOffers()?.chosen;
    if (visit && chosen) pins.push({ visit: visit.id, caregiver: chosen.caregiver, start: chosen.start });
    if (chosen?.partner)
      pins.push({ visit: chosen.partner.visit, caregiver: chosen.partner.caregiver, start: chosen.start });
    const soFar = this.soFar();
    const missed = [...this.missed].filter((id) => !cancelled.has(id) && soFar.isUnheard(id));
    const basis = this.grounds.basis({ now: this.now(), absent: this.absent(), missed, pins });
    basis.unpin = basis.unpin?.filter((id) => !cancelled.has(id));
    if (visit || cancelled.size || this.hasStored) {
      this.tag = await state.save(day, this.tag).catch(async (error: unknown) => {
        if (!(error instanceof Problem && error.status === 412)) throw error;
        await state.refresh();
        throw new Problem(412, t("replan.moved"));
      });
      this.hasStored = true;
    }
    state.adopt(await post<Plan>(`${state.address}/plans`, basis));
    closeDialog();
  }
}

function requirePlace<T extends Visit>(visit: T): T {
  if (!visit.location) throw new Problem(422, t("replan.noPlace"));
  return visit;
}
