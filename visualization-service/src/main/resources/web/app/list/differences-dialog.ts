import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { post, Problem } from "../core/api";
import { closeDialog, dialog } from "../core/dialog";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { DayState } from "../day/day-state";
import type { Scene } from "../day/scene";
import { t } from "../words/words";
import { type Difference, differenceInWords, fieldInWords } from "./differences";

/** Shows how the registers have moved on, for the planner to apply or decline each difference. */
export class DifferencesDialog implements View {
  private readonly task = new Task();
  private readonly declined = new Set<string>();
  /** It stands still while it is read, so that nothing unseen is applied. */
  private shown: Difference[];

  constructor(
    private readonly state: DayState,
    private readonly list: Scene,
    private readonly onClose: () => void,
  ) {
    this.shown = state.feed.differences;
  }

  render(): TemplateResult {
    const decline = this.shown.filter(({ key }) => this.declined.has(key)).length;
    const apply = this.shown.length - decline;
    const label = decline ? (apply ? "differences.both" : "differences.decline") : "differences.apply";
    const content = html`<div class="body">
        <p class="hint">${t(this.shown.length ? "differences.note" : "differences.none")}</p>
        <ul class="differences">
          ${repeat(
            this.shown,
            ({ key }) => key,
            (difference) => this.item(difference),
          )}
        </ul>
      </div>
      <footer>
        ${this.task.alert()}
        <button
          class="primary"
          ?disabled=${this.task.busy || !this.shown.length}
          @click=${() => this.task.run(() => this.settle())}
        >
          ${t(label, { apply, decline })}
        </button>
      </footer>`;
    return dialog(t("differences"), "narrow", this.onClose, content);
  }

  private item(difference: Difference): TemplateResult {
    const { key, fields = [] } = difference;
    const toggle = () => {
      if (!this.declined.delete(key)) this.declined.add(key);
      redraw();
    };
    return html`<li>
      <label class="check"
        ><input type="checkbox" .checked=${!this.declined.has(key)} @change=${toggle} /><b
          >${differenceInWords(this.list, difference)}</b
        ></label
      >
      ${fields.map((field) => html`<p>${fieldInWords(this.list, difference, field)} ${field.edited ? html`<span class="badge warn">${t("differences.edited")}</span>` : nothing}</p>`)}
    </li>`;
  }

  private async settle(): Promise<void> {
    const { state, declined } = this;
    const keys = this.shown.map(({ key }) => key);
    const choice = {
      apply: keys.filter((key) => !declined.has(key)),
      decline: keys.filter((key) => declined.has(key)),
    };
    try {
      await post(`${state.address}/differences`, choice, { "If-Match": state.stored?.tag ?? "" });
    } catch (error) {
      if (!(error instanceof Problem && [409, 412].includes(error.status))) throw error;
      await state.refresh();
      this.shown = state.feed.differences;
      throw new Problem(error.status, t("differences.moved"));
    }
    await state.refresh();
    closeDialog();
  }
}
