import { html, nothing, type TemplateResult } from "lit";
import { api, call, get, post, Problem } from "../core/api";
import { closeDialog, dialog } from "../core/dialog";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { DayState } from "../day/day-state";
import { type Matching, MatchingPanel, undecided } from "../imports/matching";
import { type Choices, Upload } from "../imports/upload";
import { language, t } from "../words/words";
import type { Draft, Verdict } from "./draft";
import { Grid } from "./grid";
import { merge } from "./merge";
import { placeOf, wordsOf } from "./remarks";

const TYPING_PAUSE_MILLIS = 350;
const MOST_REMARKS_SHOWN = 200;
const NO_LIST: Draft = { tables: [], remarks: [] };

/** Shows a day's list, from files or as it is stored, for mending. Nothing is stored until it is saved. */
export class ListDialog implements View {
  private readonly task = new Task();
  private readonly upload = new Upload(() => this.task.run(() => this.read()));
  private readonly panel = new MatchingPanel(this.upload.choices, () => this.task.run(() => this.match()));
  /** The files' columns, while those are on show. */
  private matching: Matching | undefined;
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
    const template = html`<a href=${api`/template?language=${language}`} download>${t("import.template")}</a>`;
    const files = this.matching
      ? this.columns(this.matching)
      : html`<div class="body">${this.upload.chooser(this.task, template)}</div>`;
    const waiting = this.purpose === "import" ? files : this.task.placeholder();
    return dialog(
      title,
      (this.opened ?? this.matching) ? "wide" : "narrow",
      this.onClose,
      this.opened ? this.editor(this.opened.draft, this.opened.grid) : waiting,
      () => !this.typed || confirm(t("list.discard")),
    );
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  private columns(matching: Matching): TemplateResult {
    const back = () => {
      this.matching = undefined;
      redraw();
    };
    const next = async () => {
      await this.preview();
      await this.remember();
    };
    return html`<div class="body">${this.panel.render(matching)}</div>
      <footer>
        <button class="aside" @click=${back}>${t("import.otherFiles")}</button>
        ${this.task.alert()} ${this.panel.status(matching)}
        <button
          class="primary"
          ?disabled=${this.task.busy || undecided(matching) > 0}
          @click=${() => this.task.run(next)}
        >
          ${t("import.continue")}
        </button>
      </footer>`;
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
        ${this.purpose === "edit" ? html`<button class="aside" @click=${() => this.refill()}>${t("list.refill")}</button>` : html`<button class="aside" @click=${() => this.rematch()}>${t("import.columns")}</button>`}
        ${this.task.alert()}
        <span role="status">${standing}</span>
        <button class="primary" ?disabled=${!day} @click=${(event: MouseEvent) => this.save(draft, event)}>
          ${t(this.purpose === "import" && this.state.stored ? "list.replace" : "list.save")}
        </button>
      </footer>`;
  }

  /** The columns are put to the planner only if something about them is in doubt. */
  private async read(): Promise<void> {
    const matching = await this.upload.send<Matching>(`${this.state.address}/import/columns`);
    const clear =
      !undecided(matching) && matching.words.every(({ hours }) => hours) && matching.sheets.some(({ list }) => list);
    if (clear) await this.preview();
    else this.matching = matching;
  }

  private async match(): Promise<void> {
    const turn = ++this.turn;
    const matching = await this.upload.send<Matching>(`${this.state.address}/import/columns`);
    if (turn === this.turn) this.matching = matching;
  }

  private rematch(): void {
    if (this.typed && !confirm(t("list.discard"))) return;
    clearTimeout(this.timer);
    this.task.run(async () => {
      await this.match();
      [this.opened, this.typed] = [undefined, false];
    });
  }

  private async preview(): Promise<void> {
    this.base = await this.readBase();
    const preview = await this.upload.send<Verdict & { draft: Draft }>(`${this.state.address}/import`);
    await this.open(preview.draft, preview);
  }

  private async remember(): Promise<void> {
    const address = api`/centres/${this.state.centre.id}/import-choices`;
    const known = await get<Choices>(address);
    const kinds = ["columns", "sheets", "times", "shifts"] as const;
    await call(
      "PUT",
      address,
      Object.fromEntries(kinds.map((kind) => [kind, { ...known[kind], ...this.upload.choices[kind] }])),
    );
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
