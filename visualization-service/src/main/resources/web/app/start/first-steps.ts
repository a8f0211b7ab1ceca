import { html, nothing, type TemplateResult } from "lit";
import { api, get, getAll } from "../core/api";
import { nameOf } from "../core/format";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Centre, Page } from "../core/types";
import { RegistersDialog } from "../imports/registers-dialog";
import type { Login } from "../logins/login-panel";
import { EntryDialog } from "../registers/entry-dialog";
import { link } from "../shell/address";
import { t } from "../words/words";

const STEPS = ["centre", "registers", "logins", "plan"] as const;
type Step = (typeof STEPS)[number];

/** The few steps from nothing to a first plan, each ticked off once it is made. */
export class FirstSteps implements View {
  private readonly task = new Task();
  private done: Record<Step, boolean> | undefined;
  private dialog: View | undefined;

  constructor(
    private centre: Centre | undefined,
    private readonly admin: boolean,
    private readonly onCentreAdded: () => void,
  ) {
    this.task.run(() => this.load());
  }

  hasUnsaved(): boolean {
    return this.dialog?.hasUnsaved?.() ?? false;
  }

  dispose(): void {
    this.dialog?.dispose?.();
  }

  render(): TemplateResult {
    const { done, centre } = this;
    if (!done) return this.task.placeholder();
    const steps = STEPS.filter((step) => this.admin || step !== "logins");
    const next = steps.find((step) => !done[step]);
    const item = (step: Step) =>
      html`<li class="card ${done[step] ? "done" : ""}">
        <div>
          <h2>
            ${t(`start.${step}`)} ${done[step] ? html`<span class="badge good">${t("start.done")}</span>` : nothing}
          </h2>
          <span class="hint">${t(`start.${step}.note`)}</span>
        </div>
        ${this.action(step, step === next ? "primary" : "")}
      </li>`;
    return html`<div class="toolbar">
        <div class="heading">
          <h1>${t("tab.start")}</h1>
          ${centre ? html`<small>${nameOf(centre)}</small>` : nothing}
        </div>
      </div>
      <div class="sheet">
        ${this.task.alert()}
        <ol class="first-steps">
          ${steps.map(item)}
        </ol>
      </div>
      ${this.dialog?.render()}`;
  }

  private action(step: Step, tone: string): TemplateResult | typeof nothing {
    const centre = this.centre?.id;
    const label = t(`start.${step}.go`);
    if (centre === undefined) {
      const shelf = { name: "centres", address: api`/centres`, admin: true, near: undefined, catalogues: {} } as const;
      const add = () => this.open(new EntryDialog(shelf, undefined, () => this.closed()));
      return step === "centre" ? html`<button class=${tone} @click=${add}>${label}</button>` : nothing;
    }
    if (step === "centre") return nothing;
    if (step === "registers")
      return html`<button class=${tone} @click=${() => this.open(new RegistersDialog(centre, () => this.closed()))}>
        ${label}
      </button>`;
    return html`<a class="button ${tone}" href=${link({ screen: step === "logins" ? "caregivers" : "week", centre })}
      >${label}</a
    >`;
  }

  private open(dialog: View): void {
    this.dialog = dialog;
    redraw();
  }

  private closed(): void {
    this.dispose();
    this.dialog = undefined;
    this.task.run(() => this.load());
  }

  private async load(): Promise<void> {
    if (!this.centre) {
      [this.centre] = await getAll<Centre>(api`/centres`);
      if (this.centre) this.onCentreAdded();
    }
    const id = this.centre?.id;
    const has = async (list: string) =>
      id !== undefined && (await get<Page<unknown>>(api`/centres/${id}/${list}?limit=1`)).items.length > 0;
    // The other steps can be made while Keycloak is away.
    const logins = this.admin ? getAll<Login>(api`/logins`).catch(() => []) : [];
    const [patients, caregivers, plan] = await Promise.all([has("patients"), has("caregivers"), has("days")]);
    this.done = {
      centre: id !== undefined,
      registers: patients && caregivers,
      logins: (await logins).some(({ posts }) => posts.some((post) => post.centre === id && post.caregiver)),
      plan,
    };
  }
}
