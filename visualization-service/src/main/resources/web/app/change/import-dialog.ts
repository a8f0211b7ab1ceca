import { html, nothing, type TemplateResult } from "lit";
import { api, post } from "../core/api";
import { closeDialog, dialog } from "../core/dialog";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Plan } from "../core/types";
import type { DayState } from "../day/day-state";
import { t } from "../words/words";

/** Takes a planner's own table of rounds, to set beside a plan. */
export class ImportDialog implements View {
  private readonly task = new Task();
  private file: File | undefined;

  constructor(
    private readonly state: DayState,
    private readonly plan: Plan,
    private readonly onClose: () => void,
  ) {}

  render(): TemplateResult {
    const choose = (event: Event) => {
      const input = event.target as HTMLInputElement;
      this.file = input.files?.[0];
      // So that the same file can be chosen again, once it is mended.
      input.value = "";
      this.send();
    };
    const inDoubt = this.task.problem?.faults.some(({ message }) => message.includes("windows-125"));
    const content = html`<div class="body">
      <p>${t("handMade.note")}</p>
      <label class="drop"
        >${t("handMade.choose")}<input
          type="file"
          accept=".xlsx,.ods,.csv,.txt"
          ?disabled=${this.task.busy}
          @change=${choose}
      /></label>
      ${this.task.alert()}
      ${inDoubt ? html`<div class="row">${(["windows-1252", "windows-1254"] as const).map((name) => html`<button @click=${() => this.send(name)}>${t(`encoding.${name}`)}</button>`)}</div>` : nothing}
    </div>`;
    return dialog(t("handMade"), "narrow", this.onClose, content);
  }

  private send(encoding = ""): void {
    if (!this.file) return;
    const form = new FormData();
    form.append("file", this.file);
    this.task.run(async () => {
      this.state.adopt(await post<Plan>(api`/plans/${this.plan.id}/imports?encoding=${encoding}`, form));
      closeDialog();
    });
  }
}
