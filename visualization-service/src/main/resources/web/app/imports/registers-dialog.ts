import { html, nothing, type TemplateResult } from "lit";
import { api, getAll, Problem } from "../core/api";
import { closeDialog, dialog } from "../core/dialog";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Entry } from "../core/types";
import type { Catalogues } from "../registers/choices";
import { language, t } from "../words/words";
import { MatchingPanel, undecided } from "./matching";
import { type Preview, Review } from "./review";
import { Upload } from "./upload";

export function registersWorkbook(centre: string): string {
  return api`/centres/${centre}/registers/workbook?language=${language}`;
}

/** Imports the registers in three steps: the files, their columns, and what would change. */
export class RegistersDialog implements View {
  private readonly task = new Task();
  private readonly upload = new Upload(() => this.task.run(() => this.start()));
  private readonly panel = new MatchingPanel(this.upload.choices, () => this.refresh());
  private readonly address: string;
  private step: "files" | "columns" | "review" = "files";
  private preview: Preview | undefined;
  private catalogues: Catalogues = {};
  private overtaken = false;
  private turn = 0;
  /** The turn that the preview answers. While it lags, what is on show is not what would be stored. */
  private answered = 0;

  constructor(
    private readonly centre: string,
    private readonly onClose: () => void,
  ) {
    this.address = api`/centres/${centre}/registers`;
  }

  hasUnsaved(): boolean {
    return this.step !== "files";
  }

  render(): TemplateResult {
    const { preview, step } = this;
    const files = html`<div class="body">
      <p>${t("import.registers.note")}</p>
      ${this.upload.chooser(this.task, html`<a href=${registersWorkbook(this.centre)} download>${t("import.registers.ours")}</a>`)}
    </div>`;
    const content =
      !preview || step === "files" ? files : step === "columns" ? this.columns(preview) : this.review(preview);
    return dialog(
      t(`import.step.${step}`),
      step === "files" ? "narrow" : "wide",
      this.onClose,
      content,
      () => !this.hasUnsaved() || confirm(t("list.discard")),
    );
  }

  private columns({ matching }: Preview): TemplateResult {
    return html`<div class="body">${this.panel.render(matching)}</div>
      <footer>
        <button class="aside" @click=${() => this.go("files")}>${t("import.otherFiles")}</button>
        ${this.task.alert()} ${this.panel.status(matching)}
        <button class="primary" ?disabled=${this.lags() || undecided(matching) > 0} @click=${() => this.go("review")}>
          ${t("import.continue")}
        </button>
      </footer>`;
  }

  private review(preview: Preview): TemplateResult {
    const { key, faults, changes } = preview;
    const review = new Review(preview, this.catalogues, this.upload.choices, () => this.refresh());
    const standing = key ? t("import.changes", { count: changes.length }) : t("list.faults", { count: faults.length });
    return html`<div class="body">
        ${this.overtaken ? html`<p class="notice warn" role="alert">${t("import.overtaken")}</p>` : nothing}
        ${review.render()}
      </div>
      <footer>
        <button class="aside" @click=${() => this.go("columns")}>${t("import.back")}</button>
        ${this.task.alert()} <span role="status">${standing}</span>
        <button
          class="primary"
          ?disabled=${this.lags() || !key}
          @click=${(click: MouseEvent) => this.store(key ?? "", click)}
        >
          ${t("import.store")}
        </button>
      </footer>`;
  }

  private lags(): boolean {
    return this.task.busy || this.answered !== this.turn;
  }

  private go(step: typeof this.step): void {
    this.step = step;
    document.querySelector("dialog .body")?.scrollTo(0, 0);
    redraw();
  }

  private async start(): Promise<void> {
    const [skills, services, vehicles, caregivers] = await Promise.all(
      [
        api`/skills`,
        api`/services`,
        api`/centres/${this.centre}/vehicles`,
        api`/centres/${this.centre}/caregivers`,
      ].map((list) => getAll<Entry>(list)),
    );
    this.catalogues = { skills, services, vehicles, caregivers };
    await this.ask();
    this.go("columns");
  }

  private refresh(): void {
    this.task.run(() => this.ask());
  }

  private async ask(): Promise<void> {
    const turn = ++this.turn;
    const preview = await this.upload.send<Preview>(`${this.address}/preview`);
    if (turn === this.turn) [this.preview, this.answered] = [preview, turn];
  }

  private store(key: string, click: MouseEvent): void {
    // This button stands where Continue stood, so a double click would store what nobody has read.
    if (click.detail > 1) return;
    this.task.run(async () => {
      try {
        await this.upload.send(`${this.address}/import`, { key });
        this.step = "files";
        closeDialog();
      } catch (error) {
        if (!(error instanceof Problem && error.status === 409)) throw error;
        this.overtaken = true;
        await this.ask();
        this.go("review");
      }
    });
  }
}
