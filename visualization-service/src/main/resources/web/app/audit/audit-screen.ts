import { html, nothing, type TemplateResult } from "lit";
import { api, get } from "../core/api";
import { addDays } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Centre, Page, Schema } from "../core/types";
import { language, t } from "../words/words";
import { Subjects } from "./subjects";

const ACTIONS = ["read", "export", "change", "erase"] as const;
const OUTCOMES = ["done", "refused", "failed", "unknown"] as const;

type Line = Schema<"AuditPage">["items"][number];

/** The past tense is kept for what was done. */
function whatHappened({ action, outcome }: Line): TemplateResult | string {
  if (outcome === "done") return t(`audit.${action}`);
  const words = t(`audit.${outcome}`, { action: t(`audit.asked.${action}`) });
  return html`<span class="badge ${outcome === "refused" ? "warn" : "bad"}">${words}</span>`;
}

/** Who read, exported, changed or erased what, or tried to. */
export class AuditScreen implements View {
  private readonly task = new Task();
  private query = new URLSearchParams();
  /** The path of whoever was chosen by name. The server also finds longer ids that begin with theirs. */
  private named: string | undefined;
  private page: Page<Line> | undefined;

  private readonly subjects: Subjects;

  constructor(
    centres: Centre[],
    private readonly centre: Centre | undefined,
  ) {
    this.subjects = new Subjects(centres);
    this.search(new FormData());
  }

  render(): TemplateResult {
    const submit = (event: Event) => {
      event.preventDefault();
      this.search(new FormData(event.target as HTMLFormElement));
    };
    return html`<form class="toolbar" @submit=${submit}>
        <div class="heading"><h1>${t("tab.audit")}</h1></div>
        <input name="user" aria-label=${t("audit.user")} placeholder=${t("audit.user")} />
        <input name="path" list="subjects" size="26" aria-label=${t("audit.path")} placeholder=${t("audit.path")} />
        <datalist id="subjects">
          ${[...this.subjects.choices().keys()].map((name) => html`<option value=${name}></option>`)}
        </datalist>
        <select name="action" aria-label=${t("audit.action")}>
          <option value="">${t("audit.any")}</option>
          ${ACTIONS.map((action) => html`<option value=${action}>${t(`audit.asked.${action}`)}</option>`)}
        </select>
        <select name="outcome" aria-label=${t("audit.outcome")}>
          <option value="">${t("audit.anyOutcome")}</option>
          ${OUTCOMES.map((outcome) => html`<option value=${outcome}>${t(`audit.outcome.${outcome}`)}</option>`)}
        </select>
        <input name="date" type="date" aria-label=${t("date")} />
        <button class="primary" ?disabled=${this.task.busy}>${t("search")}</button>
      </form>
      ${this.page ? html`<div class="sheet">${this.task.alert()} ${this.table(this.page)}</div>` : this.task.placeholder()}`;
  }

  private table({ items, nextOffset }: Page<Line>): TemplateResult {
    if (!items.length && nextOffset === undefined) return html`<p class="empty">${t("register.noMatch")}</p>`;
    const row = (line: Line) => {
      const { what, centre } = this.subjects.describe(line.path);
      return html`<tr>
        <td><time>${new Date(line.at).toLocaleString(language === "en" ? "en-GB" : language)}</time></td>
        <td>${line.user}</td>
        <td>${whatHappened(line)}</td>
        <td title=${[line.method, line.path, line.status].join(" ")}>${what}</td>
        <td>${centre}</td>
      </tr>`;
    };
    return html`<table>
        <thead>
          <tr>
            ${(["date", "audit.user", "audit.action", "audit.subject", "centre"] as const).map((label) => html`<th scope="col">${t(label)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${items.map(row)}
        </tbody>
      </table>
      ${nextOffset === undefined ? nothing : html`<p><button ?disabled=${this.task.busy} @click=${() => this.load(nextOffset)}>${t("more")}</button></p>`}`;
  }

  private search(form: FormData): void {
    const typed = (name: string) => (form.get(name) as string | null) ?? "";
    const midnight = (date: string) => new Date(`${date}T00:00`).toISOString();
    const date = typed("date");
    this.named = this.subjects.choices().get(typed("path"));
    this.query = new URLSearchParams([
      ...["user", "action", "outcome"].filter(typed).map((name) => [name, typed(name)]),
      ["path", this.named ?? typed("path")],
      ...(date ? [["from", midnight(date)]] : []),
      // Reading the trail adds to it, which would shift the later pages.
      ["until", new Date(Math.min(Date.now(), date ? Date.parse(midnight(addDays(date, 1))) : Infinity)).toISOString()],
    ]);
    this.load(0);
  }

  private load(offset: number): void {
    this.task.run(async () => {
      const page = await get<Page<Line>>(`${api`/audit?limit=100&offset=${offset}`}&${this.query.toString()}`);
      await this.subjects.learn([this.centre?.id, ...page.items.map(({ path }) => this.subjects.homeOf(path))]);
      const items = page.items.filter(({ path }) => `${path}/`.includes(`${this.named ?? ""}/`));
      this.page = { ...page, items: [...(offset ? (this.page?.items ?? []) : []), ...items] };
    });
  }
}
