import { html, nothing, type TemplateResult } from "lit";
import { api, call, get, getAll } from "../core/api";
import { valueOf } from "../core/dialog";
import { nameOf } from "../core/format";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Centre, Entry, Page } from "../core/types";
import { RegistersDialog, registersWorkbook } from "../imports/registers-dialog";
import { t } from "../words/words";
import { describe } from "./choices";
import { EntryDialog, type Shelf } from "./entry-dialog";
import type { Values } from "./fields";
import { type Register, type RegisterName, REGISTERS } from "./registers";

type Row = Entry & Values;

/** A searchable list of one register. */
export class RegisterScreen implements View {
  private readonly task = new Task();
  private readonly register: Register;
  private readonly shelf: Shelf;
  private readonly filter = { words: "", retired: false };
  private page: Page<Row> | undefined;
  private turn = 0;
  private dialog: View | undefined;

  constructor(
    name: RegisterName,
    centre: Centre | undefined,
    admin: boolean,
    private readonly onChange: () => void,
    found?: string,
  ) {
    this.register = REGISTERS[name];
    const address = this.register.ofCentre ? api`/centres/${centre?.id ?? ""}/${name}` : api`/${name}`;
    this.shelf = {
      name,
      address,
      admin,
      centre: centre?.id,
      near: centre?.location,
      catalogues: {},
    };
    this.task.run(async () => {
      await this.loadCatalogues();
      await this.load(0);
      if (found !== undefined) this.edit(found);
    });
  }

  render(): TemplateResult {
    const { name } = this.shelf;
    const narrow = (change: Partial<typeof this.filter>) => {
      Object.assign(this.filter, change);
      this.task.run(() => this.load(0));
    };
    return html`<div class="toolbar">
        <div class="heading"><h1>${t(`tab.${name}`)}</h1></div>
        <input
          type="search"
          aria-label=${t("search")}
          placeholder=${t("search")}
          .value=${this.filter.words}
          @input=${(event: Event) => narrow({ words: valueOf(event) })}
        />
        <label class="check"
          ><input
            type="checkbox"
            .checked=${this.filter.retired}
            @change=${() => narrow({ retired: !this.filter.retired })}
          />${t("register.retired")}</label
        >
        ${this.spreadsheets()}
        <button class="primary" ?disabled=${!this.page} @click=${() => this.edit(undefined)}>
          ${t(`add.${name}`)}
        </button>
      </div>
      ${this.page ? html`<div class="sheet">${this.task.alert()} ${this.table(this.page)}</div>` : this.task.placeholder()}
      ${this.dialog?.render()}`;
  }

  hasUnsaved(): boolean {
    return this.dialog?.hasUnsaved?.() ?? false;
  }

  dispose(): void {
    this.dialog?.dispose?.();
  }

  private spreadsheets(): TemplateResult | typeof nothing {
    const { name, centre } = this.shelf;
    if (!centre || !["patients", "caregivers", "services"].includes(name)) return nothing;
    const open = () => {
      this.dialog = new RegistersDialog(centre, () => {
        this.closed();
        this.task.run(() => this.loadCatalogues());
      });
      redraw();
    };
    return html`<a class="button" href=${registersWorkbook(centre)} download>${t("import.export")}</a>
      <button @click=${open}>${t("import")}</button>`;
  }

  private async loadCatalogues(): Promise<void> {
    const { name, centre } = this.shelf;
    const both = async (list: string) =>
      (await Promise.all([getAll<Entry>(list), getAll<Entry>(`${list}?retired=true`)])).flat();
    const [skills, services, vehicles, caregivers, centres] = await Promise.all([
      both(api`/skills`),
      both(api`/services`),
      centre ? both(api`/centres/${centre}/vehicles`) : [],
      centre && name === "patients" ? both(api`/centres/${centre}/caregivers`) : [],
      name === "holidays" ? both(api`/centres`) : [],
    ]);
    this.shelf.catalogues = { skills, services, vehicles, caregivers, centres };
  }

  private table({ items, nextOffset }: Page<Row>): TemplateResult {
    if (!items.length)
      return html`<p class="empty">
        ${t(this.filter.words || this.filter.retired ? "register.noMatch" : "register.none")}
      </p>`;
    const columns = this.register.columns.flatMap((key) => this.register.fields.filter((field) => field.key === key));
    const row = (entry: Row) =>
      html`<tr>
        <th scope="row"><button class="link" @click=${() => this.edit(entry.id)}>${nameOf(entry)}</button></th>
        ${columns.map((field) => html`<td>${describe(field, entry[field.key], this.shelf.catalogues)}</td>`)}
        <td><small>${entry.id}</small></td>
      </tr>`;
    return html`<table>
        <thead>
          <tr>
            ${[t("field.name"), ...columns.map(({ label }) => t(label)), t("field.id")].map((label) => html`<th scope="col">${label}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${items.map(row)}
        </tbody>
      </table>
      ${nextOffset === undefined ? nothing : html`<p><button @click=${() => this.task.run(() => this.load(nextOffset))}>${t("more")}</button></p>`}`;
  }

  private async load(offset: number): Promise<void> {
    const turn = ++this.turn;
    const query = new URLSearchParams({
      q: this.filter.words,
      retired: String(this.filter.retired),
      offset: String(offset),
      limit: "100",
    });
    const page = await get<Page<Row>>(`${this.shelf.address}?${query.toString()}`);
    if (turn === this.turn)
      this.page = { ...page, items: [...(offset ? (this.page?.items ?? []) : []), ...page.items] };
  }

  private edit(id: string | undefined): void {
    this.task.run(async () => {
      const stored =
        id === undefined ? undefined : await call<Values>("GET", `${this.shelf.address}/${encodeURIComponent(id)}`);
      this.dialog = new EntryDialog(this.shelf, stored, () => this.closed());
    });
  }

  private closed(): void {
    this.dialog?.dispose?.();
    this.dialog = undefined;
    this.task.run(() => this.load(0));
    if (this.shelf.name === "centres") this.onChange();
    redraw();
  }
}
