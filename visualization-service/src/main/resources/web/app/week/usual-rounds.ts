import { html, nothing, type TemplateResult } from "lit";
import { api, call, get, getAll, put, unlessMissing } from "../core/api";
import { closeDialog, dialog } from "../core/dialog";
import { nameOf, shortDate } from "../core/format";
import { redraw } from "../core/redraw";
import { Task } from "../core/task";
import type { Entry, Schema } from "../core/types";
import { type Catalogues, describe } from "../registers/choices";
import type { Field, Values } from "../registers/fields";
import { filledIn, Form } from "../registers/form";
import { STANDING_VISITS } from "../registers/standing-visits";
import { t } from "../words/words";
import type { Roster } from "./roster";
import type { WeekState } from "./week-state";

type Patient = Schema<"Patient">;
type Standing = Schema<"StandingVisit">;
type Usual = NonNullable<Standing["usual"]>;

const FIELDS: Field[] = [
  { key: "start", label: "usual.start", kind: "time" },
  { key: "caregivers", label: "usual.caregivers", kind: "many", from: "caregivers" },
];

/** The usual caregivers and time of each of a patient's standing visits, to fix by hand or to free again. */
export class UsualRounds {
  private readonly task = new Task();
  private readonly address: string;
  private stored: Patient | undefined;
  private catalogues: Catalogues = {};
  private editing: { standing: Standing; values: Values; caregivers: Entry[] } | undefined;
  private changed = false;

  constructor(
    private readonly state: WeekState,
    patient: string,
  ) {
    const centre = state.span.centre.id;
    this.address = api`/centres/${centre}/patients/${patient}`;
    this.task.run(async () => {
      const [services, caregivers, retired] = await Promise.all([
        getAll<Entry>(api`/services`),
        getAll<Entry>(api`/centres/${centre}/caregivers`),
        getAll<Entry>(api`/centres/${centre}/caregivers?retired=true`),
      ]);
      this.catalogues = { ...this.catalogues, services, caregivers: [...caregivers, ...retired] };
      await this.read();
    });
  }

  get name(): string | undefined {
    return this.stored?.name;
  }

  render(roster: Roster): TemplateResult | typeof nothing {
    const patient = this.stored;
    if (!patient?.standingVisits?.length) return this.task.alert();
    const { monday, last } = this.state.span;
    const pauses = patient.pauses?.filter(({ from, until }) => from <= last && (until ?? last) >= monday) ?? [];
    return html`<section class="stack usual">
      ${pauses.map(({ from, until }) => html`<p class="notice">${t(until ? "usual.paused" : "usual.paused.open", { from: shortDate(from), until: shortDate(until ?? from) })}</p>`)}
      <div>
        <h2>${t("usual")}</h2>
        <small>${t("usual.hint")}</small>
      </div>
      ${this.editing ? nothing : this.task.alert()}
      ${this.changed ? html`<p class="notice" role="status">${t("usual.changed")}</p>` : nothing}
      <ul>
        ${patient.standingVisits.map((standing) => this.line(roster, patient, standing))}
      </ul>
      ${this.editor()}
    </section>`;
  }

  private line(roster: Roster, patient: Patient, standing: Standing): TemplateResult {
    const learnt = roster.week.usualRounds.find(({ visit }) => visit === `${patient.id}-${standing.id ?? ""}`);
    const usual: Usual = { caregivers: learnt?.caregivers, start: learnt?.start, ...standing.usual };
    const names = usual.caregivers?.map((id) =>
      nameOf(this.catalogues.caregivers?.find((each) => each.id === id) ?? { id }),
    );
    const edit = () => {
      const known = [...(usual.caregivers ?? []), ...(roster.household(patient.id)?.faces ?? [])];
      const caregivers = (this.catalogues.caregivers ?? [])
        .filter(({ id }) => !patient.refusedCaregivers?.includes(id))
        .toSorted((a, b) => Number(known.includes(b.id)) - Number(known.includes(a.id)));
      this.task.problem = undefined;
      this.editing = { standing, values: { ...(standing.usual ?? usual) }, caregivers };
      redraw();
    };
    return html`<li class="row">
      <span>${this.titleOf(standing)}</span>
      <span
        ><b>${[usual.start, names?.join(", ")].filter(Boolean).join(" · ") || t("usual.none")}</b>
        ${standing.usual ? html`<span class="badge">${t("usual.fixed")}</span>` : nothing}</span
      >
      <span class="row">
        ${standing.usual ? html`<button ?disabled=${this.task.busy} @click=${() => this.save(standing, undefined)}>${t("usual.free")}</button>` : nothing}
        <button @click=${edit}>${t(standing.usual ? "usual.change" : "usual.fix")}</button>
      </span>
    </li>`;
  }

  private titleOf(standing: Standing): string {
    return describe(STANDING_VISITS, [standing], this.catalogues);
  }

  private editor(): TemplateResult | typeof nothing {
    if (!this.editing) return nothing;
    const { standing, values, caregivers } = this.editing;
    const submit = (event: Event) => {
      event.preventDefault();
      const usual = filledIn(values) as Usual;
      this.save(standing, (usual.start ?? usual.caregivers?.length) ? usual : undefined);
    };
    const close = () => {
      this.editing = undefined;
      redraw();
    };
    const content = html`<form @submit=${submit}>
      <div class="body">
        <p>${this.titleOf(standing)}</p>
        <p class="hint">${t("usual.fix.hint")}</p>
        <div class="fields">${new Form({ ...this.catalogues, caregivers }, []).fields(FIELDS, values)}</div>
      </div>
      <footer>${this.task.alert()}<button class="primary" ?disabled=${this.task.busy}>${t("save")}</button></footer>
    </form>`;
    return dialog(t("usual.title"), "narrow", close, content);
  }

  /** It changes the entry as it is now, so that what others have saved since it was read is kept. */
  private save({ id }: Standing, usual: Usual | undefined): void {
    this.task.run(async () => {
      const { value, tag } = await call<Patient>("GET", this.address);
      const standingVisits = value.standingVisits?.map((each) => (each.id === id ? { ...each, usual } : each));
      await put(this.address, { ...value, standingVisits }, tag);
      await Promise.all([this.read(), this.state.read()]);
      this.changed = true;
      closeDialog();
    });
  }

  private async read(): Promise<void> {
    this.stored = await unlessMissing(get<Patient>(this.address));
  }
}
