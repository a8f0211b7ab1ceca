import { html, nothing, type TemplateResult } from "lit";
import { post } from "../core/api";
import { closeDialog, dialog, valueOf } from "../core/dialog";
import { nameOf } from "../core/format";
import { newUuid } from "../core/ids";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { DayState } from "../day/day-state";
import type { Scene } from "../day/scene";
import { REASONS } from "../rounds/types";
import { t } from "../words/words";
import { isReported } from "./progress";
import { standingInWords } from "./standing";

const KINDS = ["started", "done", "not-made", "late"] as const;

/** Notes what a caregiver who rang in has said, or takes back a stray report. */
export class ReportDialog implements View {
  private readonly task = new Task();
  private kind: (typeof KINDS)[number] | undefined;
  private readonly said = { time: "", reason: "", minutes: "15", note: "" };

  constructor(
    private readonly state: DayState,
    private readonly list: Scene,
    private readonly visit: string,
    private readonly onClose: () => void,
  ) {
    this.said.time = state.timeNow() ?? "";
  }

  render(): TemplateResult {
    const standing = this.state.feed.standings.get(this.visit);
    const visit = this.list.visit(this.visit);
    const submit = (event: Event) => {
      event.preventDefault();
      this.send(this.report());
    };
    const choose = (kind: typeof this.kind) => {
      this.kind = kind;
      redraw();
    };
    const about = [
      this.list.serviceOf(visit),
      standing?.caregiver && this.list.caregiverName(standing.caregiver),
      standingInWords(standing),
    ];
    const content = html`<form @submit=${submit}>
      <div class="body">
        <p>${about.filter(Boolean).join(" · ")}</p>
        <fieldset class="checks">
          <legend>${t("live.report.what")}</legend>
          ${KINDS.map((kind) => html`<label><input type="radio" name="kind" required @change=${() => choose(kind)} />${t(`live.state.${kind}`)}</label>`)}
        </fieldset>
        <div class="fields">
          ${this.particulars()}
          <label class="name">${t("live.report.note")}<input maxlength="500" @input=${this.keep("note")} /></label>
        </div>
      </div>
      <footer>
        ${isReported(standing) ? html`<button type="button" class="aside" ?disabled=${this.task.busy} @click=${() => this.send({ kind: "undo" })}>${t("live.report.undo")}</button>` : nothing}
        ${this.task.alert()}<button class="primary" ?disabled=${this.task.busy}>${t("save")}</button>
      </footer>
    </form>`;
    return dialog(standing?.name ?? nameOf(visit), "narrow", this.onClose, content);
  }

  private particulars(): TemplateResult | typeof nothing {
    const { kind, said } = this;
    if (!kind) return nothing;
    if (kind === "late") {
      return html`<label
        >${t("live.report.minutes")}<input
          type="number"
          required
          min="1"
          max="600"
          value=${said.minutes}
          @input=${this.keep("minutes")}
      /></label>`;
    }
    const reasons = html`<label
      >${t("live.report.why")}<select required @change=${this.keep("reason")}>
        <option value=""></option>
        ${REASONS.map((reason) => html`<option value=${reason} ?selected=${reason === said.reason}>${t(`phone.reason.${reason}`)}</option>`)}
      </select></label
    >`;
    return html`<label
        >${t(`live.report.at.${kind}`)}<input type="time" value=${said.time} @input=${this.keep("time")}
      /></label>
      ${kind === "not-made" ? reasons : nothing}`;
  }

  private keep(part: keyof typeof this.said): (event: Event) => void {
    return (event) => (this.said[part] = valueOf(event));
  }

  private report(): object {
    const { kind, said } = this;
    return {
      kind,
      at: kind !== "late" && said.time ? this.state.momentAt(said.time) : undefined,
      reason: kind === "not-made" ? said.reason : undefined,
      minutes: kind === "late" ? Number(said.minutes) : undefined,
      note: said.note.trim() || undefined,
    };
  }

  private send(report: object): void {
    // Trying again after a lost answer then reports nothing twice.
    const id = newUuid();
    this.task.run(async () => {
      await post(`${this.state.address}/reports`, { id, visit: this.visit, ...report });
      await this.state.refresh();
      closeDialog();
    });
  }
}
