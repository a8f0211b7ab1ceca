import { html, nothing, type TemplateResult } from "lit";
import { api, get, post, Problem } from "../core/api";
import { closeDialog, dialog, valueOf } from "../core/dialog";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { DayState } from "../day/day-state";
import { language, phraseFor, t } from "../words/words";
import { columnName } from "./columns";
import type { Draft, Remark, Verdict } from "./draft";
import { Grid } from "./grid";
import { merge } from "./merge";

const TYPING_PAUSE_MILLIS = 350;
const MOST_REMARKS_SHOWN = 200;
const NO_LIST: Draft = { tables: [], remarks: [] };
const ENCODINGS = ["windows-1252", "windows-1254"] as const;

/** Shows a day's list, from files or as it is stored, for mending. Nothing is stored until it is saved. */
export class ListDialog implements View {
  private readonly task = new Task();
  private files: File[] = [];
  private encoding = "";
  private opened: { draft: Draft; grid: Grid } | undefined;
  private verdict: Verdict = { faults: [], notices: [] };
  /** The stored list that the draft will replace. */
  private base: { draft: Draft; tag: string | undefined } = { draft: NO_LIST, tag: undefined };
  /** What someone else changed in it, once that has kept the draft from being saved. */
  private theirs: string[] | undefined;
  private typed = false;
  private turn = 0;
  private timer: number | undefined;

  constructor(
    private readonly state: DayState,
    private readonly purpose: "import" | "edit",
    private readonly onClose: () => void,
  ) {
    if (purpose === "edit") {
      this.task.run(async () => {
        this.base = await this.readBase();
        await this.open(structuredClone(this.base.draft));
      });
    }
  }

  hasUnsaved(): boolean {
    return this.typed;
  }

  render(): TemplateResult {
    const title = t(this.purpose === "import" ? "import" : "editList");
    const waiting =
      this.purpose === "import" ? html`<div class="body">${this.chooser()}</div>` : this.task.placeholder();
    return dialog(
      title,
      this.opened ? "wide" : "narrow",
      this.onClose,
      this.opened ? this.editor(this.opened.draft, this.opened.grid) : waiting,
      () => !this.typed || confirm(t("list.discard")),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  private chooser(): TemplateResult {
    const drop = (event: DragEvent) => {
      event.preventDefault();
      this.upload([...(event.dataTransfer?.files ?? [])]);
    };
    const choose = (event: Event) => {
      const input = event.target as HTMLInputElement;
      this.upload([...(input.files ?? [])]);
      // The same file, mended and chosen again, must count as a change.
      input.value = "";
    };
    const decode = (event: Event) => {
      this.encoding = valueOf(event);
      this.upload(this.files);
    };
    return html`<label class="drop" @dragover=${(event: Event) => event.preventDefault()} @drop=${drop}>
        ${t("import.choose")}
        <input type="file" multiple accept=".xlsx,.ods,.csv,.tsv,.txt" @change=${choose} />
      </label>
      ${this.task.busy ? html`<p class="loading" role="status">${t("loading")}</p>` : this.task.alert()}
      <div class="row">
        <a href=${api`/template?language=${language}`} download>${t("import.template")}</a>
        ${
          this.task.problem
            ? html`<label class="check">
                ${t("import.encoding")}
                <select @change=${decode}>
                  <option value=""></option>
                  ${ENCODINGS.map((name) => html`<option value=${name} ?selected=${name === this.encoding}>${t(`encoding.${name}`)}</option>`)}
                </select>
              </label>`
            : nothing
        }
      </div>`;
  }

  private editor(draft: Draft, grid: Grid): TemplateResult {
    const { day, faults, notices } = this.verdict;
    const remarks = [...draft.remarks, ...notices];
    const standing = day
      ? `${t("visits", { count: day.visits.length })} · ${t("caregivers", { count: day.caregivers.length })}`
      : t("list.faults", { count: faults.length });
    return html`<div class="body">
        ${
          this.theirs
            ? html`<div class="remarks warn merged" role="alert" tabindex="0">
                <b>${t("merge")}</b>
                <ul>
                  ${this.theirs.map((change) => html`<li>${change}</li>`)}
                </ul>
              </div>`
            : nothing
        }
        ${
          faults.length
            ? html`<ul class="remarks bad">
                ${faults.slice(0, MOST_REMARKS_SHOWN).map((fault) => html`<li><button class="link" @click=${() => grid.turnTo(fault)}>${placeOf(fault)}</button> ${wordsOf(fault)}</li>`)}
              </ul>`
            : nothing
        }
        ${
          remarks.length
            ? html`<ul class="remarks warn" tabindex="0">
                ${remarks.slice(0, MOST_REMARKS_SHOWN).map((remark) => html`<li>${placeOf(remark)} ${wordsOf(remark)}</li>`)}
              </ul>`
            : nothing
        }
        ${grid.render(faults)}
      </div>
      <footer>
        ${this.purpose === "edit" ? html`<button class="aside" @click=${() => this.refill()}>${t("list.refill")}</button>` : nothing}
        ${this.task.alert()}
        <span role="status">${standing}</span>
        <button class="primary" ?disabled=${!day} @click=${(event: MouseEvent) => this.save(draft, event)}>
          ${t(this.purpose === "import" && this.state.stored ? "list.replace" : "list.save")}
        </button>
      </footer>`;
  }

  private upload(files: File[]): void {
    this.files = files;
    if (!files.length) return;
    const form = new FormData();
    files.forEach((file) => form.append("file", file));
    const query = this.encoding ? `?encoding=${this.encoding}` : "";
    this.task.run(async () => {
      this.base = await this.readBase();
      const preview = await post<Verdict & { draft: Draft }>(`${this.state.address}/import${query}`, form);
      await this.open(preview.draft, preview);
    });
  }

  private async open(draft: Draft, verdict?: Verdict): Promise<void> {
    this.verdict = verdict ?? (await this.check(draft));
    const grid = new Grid(draft, this.purpose === "edit", () => {
      this.typed = true;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.task.run(() => this.check(draft)), TYPING_PAUSE_MILLIS);
    });
    this.opened = { draft, grid };
    if (this.verdict.faults[0]) grid.turnTo(this.verdict.faults[0]);
    redraw();
  }

  private async check(draft: Draft): Promise<Verdict> {
    const turn = ++this.turn;
    const verdict = await post<Verdict>(`${this.state.address}/draft/check`, draft);
    if (turn === this.turn) this.verdict = verdict;
    return verdict;
  }

  private refill(): void {
    if (!confirm(t("list.refill.sure"))) return;
    this.state.start(this.base.tag);
    closeDialog();
  }

  /** Checks once more, since the last keystroke may be newer than the last verdict. */
  private save(draft: Draft, click: MouseEvent): void {
    // The second click of a double click would save what a refusal of the first has merged, unread.
    if (click.detail > 1) return;
    clearTimeout(this.timer);
    this.task.run(async () => {
      const { day } = await this.check(draft);
      if (!day) return;
      try {
        await this.state.save(day, this.base.tag);
        closeDialog();
      } catch (error) {
        if (!(error instanceof Problem && error.status === 412)) throw error;
        const current = await this.readBase();
        this.theirs = merge(draft, this.base.draft, current.draft);
        this.base = current;
        await this.check(draft);
        document.querySelector("dialog .body")?.scrollTo(0, 0);
      }
    });
  }

  /** The tag is read first, so a change that comes between the two is refused, and never overwritten. */
  private async readBase(): Promise<typeof this.base> {
    await this.state.refresh();
    const tag = this.state.stored?.tag;
    return { tag, draft: tag ? await get<Draft>(`${this.state.address}/draft`) : NO_LIST };
  }
}

function placeOf({ sheet, row, column }: Remark): string {
  const parts = [sheet, row && `${t("list.row")} ${row}`, column && columnName(column)].filter(Boolean);
  return parts.length ? `${parts.join(", ")}:` : "";
}

/** The server's words are English and quote the cell, so another language puts its own before them. */
function wordsOf({ code, message }: Remark): string {
  const own = language === "en" ? undefined : phraseFor(`remark.${code}`);
  return own ? `${own} (${message})` : message;
}
