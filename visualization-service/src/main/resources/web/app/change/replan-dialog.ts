import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { api, get, post, Problem } from "../core/api";
import { closeDialog, dialog, valueOf } from "../core/dialog";
import { addDays, clock, nameOf, today } from "../core/format";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day, Mark, Offer, Page, Plan, Visit } from "../core/types";
import type { DayState } from "../day/day-state";
import { Scene } from "../day/scene";
import { t } from "../words/words";
import { without, withPartners } from "./cancelling";
import { NewVisit } from "./new-visit";
import { offerInWords } from "./offers";

/** Asks what has changed since a plan was made, and plans the rest of the day. */
export class ReplanDialog implements View {
  private readonly task = new Task();
  private readonly absent = new Set<string>();
  private readonly missed = new Set<string>();
  private readonly cancelled = new Set<string>();
  private scene: Scene;
  private marks: Mark[] = [];
  private time: string;
  private added: NewVisit | undefined;
  /** Offers hold only for what was asked. */
  private offered: { asked: string; offers: Offer[]; chosen?: Offer } | undefined;

  constructor(
    private readonly state: DayState,
    private readonly day: Day,
    private readonly base: Plan,
    private readonly onClose: () => void,
  ) {
    const catalogue = state.scene?.catalogue ?? { skills: [], services: [] };
    const { timeZone } = day;
    this.scene = new Scene(day, catalogue);
    this.time =
      today(timeZone) < day.date ? "00:00" : new Date().toLocaleTimeString("en-GB", { timeZone, timeStyle: "short" });
    this.task.run(async () => {
      const [plan, marks] = await Promise.all([get<Plan>(api`/plans/${base.id}`), state.readMarks()]);
      this.scene = new Scene(day, catalogue, plan);
      this.marks = marks;
      plan.absent?.filter((id) => day.caregivers.some((own) => own.id === id)).forEach((id) => this.absent.add(id));
    });
  }

  render(): TemplateResult {
    const submit = (event: Event) => {
      event.preventDefault();
      this.task.run(() => this.replan());
    };
    const setTime = (event: Event) => {
      this.time = valueOf(event);
      redraw();
    };
    const content = html`<form @submit=${submit}>
      <div class="body">
        <p class="hint">${t("replan.note")}</p>
        <label class="row"
          ><b>${t("replan.now")}</b><input type="time" required value=${this.time} @input=${setTime}
        /></label>
        <fieldset class="checks">
          <legend>${t("replan.absent")}</legend>
          ${this.day.caregivers.map((caregiver) => check(this.absent, caregiver.id, nameOf(caregiver)))}
        </fieldset>
        ${this.unconfirmed()} ${this.cancellations()} ${this.day.travel ? nothing : this.addition()}
      </div>
      <footer>
        ${this.task.alert()}<button class="primary" ?disabled=${this.task.busy || !this.scene.plan}>
          ${t("replan.go")}
        </button>
      </footer>
    </form>`;
    return dialog(t("replan"), "narrow", this.onClose, content);
  }

  dispose(): void {
    this.added?.dispose();
  }

  /** A night shift is replanned on the date after its day's. */
  private now(): string {
    const overnight = today(this.day.timeZone) === addDays(this.day.date, 1) && this.time < "12:00";
    return `${overnight ? addDays(this.day.date, 1) : this.day.date}T${this.time}`;
  }

  private hasBegun(visit: string): boolean {
    const start = this.scene.bookingOf(visit)?.stop.start;
    return start !== undefined && start.slice(0, 19) < `${this.now()}:00`;
  }

  private isMarked(id: string): boolean {
    return this.marks.some(({ visit }) => visit === id);
  }

  /** Those whose time has come with no mark. The ones to doubt come first: of the absent, and of those who do mark. */
  private unconfirmed(): TemplateResult | typeof nothing {
    const open = this.day.visits.filter(({ id }) => this.hasBegun(id) && !this.isMarked(id));
    if (!open.length) return nothing;
    const doubtful = ({ id }: Visit) => {
      const maker = this.scene.bookingOf(id)?.caregiver ?? "";
      return this.absent.has(maker) || this.marks.some(({ caregiver }) => caregiver === maker);
    };
    const boxes = (visits: Visit[]) =>
      html`<div class="checks column">
        ${visits
          .map((visit) => [this.label(visit), visit.id] as const)
          .toSorted()
          .map(([label, id]) => check(this.missed, id, label))}
      </div>`;
    const others = open.filter((visit) => !doubtful(visit));
    return html`<fieldset>
      <legend>${t("replan.missed")}</legend>
      ${boxes(open.filter(doubtful))}
      ${
        others.length
          ? html`<details>
              <summary>${t("replan.others", { count: others.length })}</summary>
              ${boxes(others)}
            </details>`
          : nothing
      }
    </fieldset>`;
  }

  private cancellations(): TemplateResult {
    const { day, cancelled } = this;
    const open = day.visits.filter(
      ({ id }) => !cancelled.has(id) && !this.isMarked(id) && (!this.hasBegun(id) || this.missed.has(id)),
    );
    const change = (visit: string, how: "add" | "delete") => {
      withPartners(day, visit).forEach((id) => cancelled[how](id));
      redraw();
    };
    return html`<fieldset class="checks column">
      <legend>${t("replan.cancelled")}</legend>
      ${[...cancelled].map((id) => html`<span class="row">${this.label(this.scene.visit(id))}<button type="button" class="link" @click=${() => change(id, "delete")}>${t("edit.undo")}</button></span>`)}
      <select
        aria-label=${t("replan.cancel")}
        .value=${live("")}
        @change=${(event: Event) => change(valueOf(event), "add")}
      >
        <option value="">${t("replan.cancel")}</option>
        ${open.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b), undefined, { numeric: true })).map((visit) => html`<option value=${visit.id}>${nameOf(visit)} · ${this.booking(visit)}</option>`)}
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
    return { visit: added.visit(), partner: added.partner(), now: this.now(), absent: [...this.absent] };
  }

  private async findPlaces(added: NewVisit): Promise<void> {
    requirePlace(added.visit());
    const question = this.question(added);
    const { items } = await post<Page<Offer>>(api`/plans/${this.base.id}/offers`, question);
    this.offered = { asked: JSON.stringify(question), offers: items };
    requestAnimationFrame(() => document.querySelector("dialog .offers")?.scrollIntoView({ block: "nearest" }));
  }

  private async replan(): Promise<void> {
    const { cancelled } = this;
    const visit = this.added && requirePlace(this.added.visit());
    const rest = without(this.day, cancelled);
    const day = {
      ...rest,
      visits: [...rest.visits, ...[visit, this.added?.partner()].filter((own) => own !== undefined)],
    };
    const has = (list: { id: string }[], wanted: string) => list.some(({ id }) => id === wanted);
    const pins = (this.scene.plan?.pins ?? []).filter(
      (pin) => has(day.visits, pin.visit) && has(day.caregivers, pin.caregiver),
    );
    const chosen = this.currentOffers()?.chosen;
    if (visit && chosen) pins.push({ visit: visit.id, caregiver: chosen.caregiver, start: chosen.start });
    if (chosen?.partner)
      pins.push({ visit: chosen.partner.visit, caregiver: chosen.partner.caregiver, start: chosen.start });
    // A refused try may have stored a list already, which this one replaces.
    const stored = this.state.stored?.value === this.day;
    await this.state.replan(visit || cancelled.size || !stored ? day : undefined, {
      basedOn: this.base.id,
      now: this.now(),
      absent: [...this.absent],
      missed: [...this.missed].filter((id) => !cancelled.has(id) && this.hasBegun(id)),
      pins,
    });
    closeDialog();
  }

  private label(visit: Visit): string {
    return `${this.booking(visit)} · ${nameOf(visit)}`;
  }

  private booking({ id }: Visit): string {
    const booking = this.scene.bookingOf(id);
    return booking ? `${clock(booking.stop.start)} · ${this.scene.caregiverName(booking.caregiver)}` : t("edit.nobody");
  }
}

function check(chosen: Set<string>, id: string, label: string): TemplateResult {
  const toggle = () => {
    if (!chosen.delete(id)) chosen.add(id);
    redraw();
  };
  return html`<label><input type="checkbox" .checked=${live(chosen.has(id))} @change=${toggle} />${label}</label>`;
}

function requirePlace<T extends Visit>(visit: T): T {
  if (!visit.location) throw new Problem(422, t("replan.noPlace"));
  return visit;
}
