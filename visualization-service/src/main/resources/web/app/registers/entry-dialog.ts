import { html, nothing, type TemplateResult } from "lit";
import { call, Problem, put, type Tagged } from "../core/api";
import { closeDialog, dialog } from "../core/dialog";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Entry, Location } from "../core/types";
import { CaregiverLogin } from "../logins/caregiver-login";
import { LocationPicker } from "../map/location-picker";
import { t } from "../words/words";
import type { Catalogues } from "./choices";
import type { Field, Values } from "./fields";
import { filledIn, Form } from "./form";
import { Homes } from "./homes";
import { type Register, type RegisterName, REGISTERS } from "./registers";

export interface Shelf {
  name: RegisterName;
  address: string;
  catalogues: Catalogues;
  near: Location | undefined;
  centre?: string;
  /** Whether the user may export and erase a patient, and give a caregiver a login. */
  admin: boolean;
}

const ID: Field = { key: "id", label: "field.id", kind: "text", required: true };
const OPTIONAL_ID: Field = { key: "id", label: "field.optionalId", kind: "text" };

/** Adds, edits, retires or brings back one entry. */
export class EntryDialog implements View {
  private readonly task = new Task();
  private readonly register: Register;
  private readonly values: Values;
  private readonly asOpened: string;
  private readonly login: CaregiverLogin | undefined;
  private readonly picker: LocationPicker | undefined;
  private readonly homes: Homes | undefined;
  /** The one that the picker last heard of. */
  private address: string;

  constructor(
    private readonly shelf: Shelf,
    private readonly stored: Tagged<Values> | undefined,
    private readonly onClose: () => void,
  ) {
    this.register = REGISTERS[shelf.name];
    this.values = structuredClone(stored?.value ?? this.register.fresh);
    this.picker = this.register.hasLocation
      ? new LocationPicker(shelf.near, this.values.location as Location | undefined)
      : undefined;
    this.homes = shelf.name === "caregivers" ? new Homes(shelf.near, this.values) : undefined;
    this.address = this.typed("address");
    this.asOpened = this.state();
    if (stored && shelf.admin && shelf.centre && shelf.name === "caregivers")
      this.login = new CaregiverLogin(shelf.centre, stored.value as Entry & Values);
  }

  hasUnsaved(): boolean {
    return this.state() !== this.asOpened;
  }

  render(): TemplateResult {
    const { values, stored, register } = this;
    const form = new Form(this.shelf.catalogues, this.task.problem?.faults ?? []);
    const simple = register.fields
      .filter(({ kind }) => kind !== "list")
      .map((field) => (field.key === "name" && !stored ? { ...field, required: true } : field));
    const submit = (event: Event) => {
      event.preventDefault();
      this.save(values.retired === true);
    };
    const content = html`<form
      @submit=${submit}
      @change=${() => this.picker?.follow(this.address, (this.address = this.typed("address")))}
    >
      <div class="body">
        ${this.login?.render()}
        <div class="fields">
          ${form.fields(stored ? simple : simple.toSpliced(1, 0, register.newId ? OPTIONAL_ID : ID), values)}
        </div>
        ${this.shelf.name === "skills" ? html`<p class="hint">${t("register.levels")}</p>` : nothing}
        ${this.picker?.render(values.address as string | undefined, form.faultsAt("location"))}
        ${this.homes?.render(form)}
        ${form.fields(
          register.fields.filter(({ kind }) => kind === "list"),
          values,
        )}
        ${
          register.more
            ? html`<details ?open=${this.task.problem !== undefined}>
                <summary>${t("register.more")}</summary>
                <div class="fields">${form.fields(register.more, values)}</div>
              </details>`
            : nothing
        }
        ${stored && this.shelf.admin && this.shelf.name === "patients" ? this.rights(stored.value.id as string) : nothing}
      </div>
      <footer>
        ${form.showsEveryFault() ? html`<p class="notice bad" role="alert">${t("register.mend")}</p>` : this.task.alert()}
        ${stored ? html`<button type="button" class="aside" @click=${() => this.save(!values.retired)}>${t(values.retired ? "register.restore" : "register.retire")}</button>` : nothing}
        <button class="primary" ?disabled=${this.task.busy}>${t("save")}</button>
      </footer>
    </form>`;
    return dialog(
      stored ? ((stored.value.name ?? stored.value.id) as string) : t(`add.${this.shelf.name}`),
      "narrow",
      this.onClose,
      content,
      () => !this.hasUnsaved() || confirm(t("list.discard")),
    );
  }

  dispose(): void {
    this.picker?.dispose();
    this.homes?.dispose();
  }

  private rights(id: string): TemplateResult {
    const address = `${this.shelf.address}/${encodeURIComponent(id)}/data`;
    const erase = () => {
      if (!confirm(t("rights.sure"))) return;
      this.task.run(async () => {
        await call("DELETE", address);
        closeDialog();
      });
    };
    return html`<div class="row">
      <a href=${address} download>${t("rights.export")}</a>
      <button type="button" class="link" @click=${erase}>${t("rights.erase")}</button>
    </div>`;
  }

  private state(): string {
    return JSON.stringify([filledIn(this.values), this.picker?.location, this.homes?.values()]);
  }

  private typed(key: string): string {
    return ((this.values[key] ?? "") as string).trim();
  }

  private save(retired: boolean): void {
    const id = this.typed("id") || (this.register.newId?.(this.typed("name")) ?? "");
    const store = async () => {
      await Promise.all([this.picker?.found, this.homes?.check()]);
      const location = this.picker?.location && { ...this.picker.location };
      const entry = filledIn({ ...this.values, ...this.homes?.values(), id, location, retired });
      await put(`${this.shelf.address}/${encodeURIComponent(id)}`, entry, this.stored?.tag);
    };
    this.task.run(async () => {
      await store().catch((error: unknown) => {
        requestAnimationFrame(() => document.querySelector("dialog .fault")?.scrollIntoView({ block: "center" }));
        const taken = !this.stored && error instanceof Problem && error.status === 412;
        throw taken ? new Problem(412, t("register.taken"), [{ field: "id", message: t("register.taken") }]) : error;
      });
      closeDialog();
    });
  }
}
