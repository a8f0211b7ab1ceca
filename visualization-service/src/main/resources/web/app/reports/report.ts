import { html, type TemplateResult } from "lit";
import { get } from "../core/api";
import { icon } from "../core/icons";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import { language, t } from "../words/words";
import { address, type Filter, type Question } from "./question";

const ASK_AGAIN_MILLIS = 3000;

/** Some visits, and what a figure says of them. */
export interface Behind {
  title: string;
  filter: Filter;
  centre?: string;
  /** How many there were, if the figure is their count. */
  count?: number;
}

/** What the screen gives each of its reports. */
export interface Desk {
  question: Question;
  admin: boolean;
  centreName: (id: string) => string;
  open: (behind: Behind) => void;
}

/** One tab of the screen. It asks again for as long as the server has days to count. */
export abstract class Report<Answer extends { uncountedDays: number }> implements View {
  protected readonly task = new Task();
  protected answer: Answer | undefined;
  private asked = 0;
  private timer: number | undefined;

  constructor(protected readonly desk: Desk) {
    // A subclass's fields are not set yet.
    queueMicrotask(() => this.load());
  }

  protected abstract ask(): Promise<Answer>;

  protected abstract show(answer: Answer): TemplateResult;

  render(): TemplateResult {
    if (!this.answer) return this.task.placeholder();
    const count = this.answer.uncountedDays;
    return html`${this.task.alert()}
    ${count ? html`<p class="notice warn" role="status">${t("reports.counting", { count })}</p>` : ""}
    ${this.show(this.answer)}`;
  }

  dispose(): void {
    this.asked++;
    clearTimeout(this.timer);
  }

  protected load(): void {
    this.dispose();
    const asked = this.asked;
    this.task.run(async () => {
      const answer = await this.ask();
      if (asked !== this.asked) return;
      this.answer = answer;
      if (answer.uncountedDays) this.timer = window.setTimeout(() => this.load(), ASK_AGAIN_MILLIS);
    });
  }

  protected fetch<T>(route: string, filter?: Filter): Promise<T> {
    return get(address(this.desk.question, route, filter));
  }

  protected csv(table: string): TemplateResult {
    return csvLink(this.desk.question, { table });
  }
}

export function csvLink(question: Question, filter: Filter): TemplateResult {
  return html`<a class="button" download href=${address(question, "export", { ...filter, language })}
    >${icon("download")} CSV</a
  >`;
}

export function choice<Name extends string>(
  label: string,
  options: readonly Name[],
  chosen: Name,
  word: (name: Name) => string,
  choose: (name: Name) => void,
): TemplateResult {
  const press = (name: Name) => {
    choose(name);
    redraw();
  };
  return html`<div class="switch" role="group" aria-label=${label}>
    ${options.map((name) => html`<button aria-pressed=${name === chosen} @click=${() => press(name)}>${word(name)}</button>`)}
  </div>`;
}

export function section(title: string, controls: unknown, content: unknown): TemplateResult {
  return html`<section class="card stack">
    <div class="row">
      <h2>${title}</h2>
      ${controls}
    </div>
    ${content}
  </section>`;
}

export function nothingYet(): TemplateResult {
  return html`<p class="empty">${t("reports.none")}</p>`;
}
