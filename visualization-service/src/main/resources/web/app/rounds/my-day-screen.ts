import { html, nothing, type TemplateResult } from "lit";
import { api, get, post } from "../core/api";
import { datePicker } from "../core/date-picker";
import { redraw, type View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day } from "../core/types";
import { go } from "../shell/address";
import { language, t } from "../words/words";
import { news } from "./news";
import { round, type Round } from "./round";

type OwnRound = Round & { done: string[] };

const POLL_MILLIS = 60_000;

/** A caregiver's own published round. */
export class MyDayScreen implements View {
  private readonly task = new Task();
  private readonly poll: number;
  private rounds: OwnRound[] | undefined;
  /** The rounds that the caregiver is taken to know. */
  private seen: Round[] | undefined;

  constructor(private readonly date: string) {
    this.load();
    // The plan may have changed while the phone was in a pocket.
    document.addEventListener("visibilitychange", this.load);
    this.poll = setInterval(this.load, POLL_MILLIS);
  }

  dispose(): void {
    document.removeEventListener("visibilitychange", this.load);
    clearInterval(this.poll);
  }

  render(): TemplateResult {
    return html`<div class="toolbar">
        <div class="heading"><h1>${t("tab.mine")}</h1></div>
        ${datePicker(this.date, (date) => go({ date }))}
      </div>
      ${this.rounds ? this.content(this.rounds) : this.task.placeholder()}`;
  }

  private readonly load = (): void => {
    if (!document.hidden || !this.rounds) this.task.run(() => this.read());
  };

  private async read(): Promise<void> {
    this.rounds = (await get<{ items: OwnRound[] }>(api`/me/rounds/${this.date}`)).items;
    // A first round is news in itself, and needs no list.
    if (!this.seen?.length) this.seen = this.rounds;
  }

  private mark(day: Day, visit: string, done: boolean): void {
    this.task.run(async () => {
      await post(api`/centres/${day.centre.id}/days/${day.date}/marks`, { visit, done });
      await this.read();
    });
  }

  private changes(rounds: Round[]): TemplateResult | typeof nothing {
    const lines = news(this.seen ?? rounds, rounds);
    if (!lines.length) return nothing;
    const acknowledge = () => {
      this.seen = rounds;
      redraw();
    };
    return html`<section class="notice warn news" role="alert">
      <b>${t("mine.changed")}</b>
      <ul>
        ${lines.map((line) => html`<li>${line}</li>`)}
      </ul>
      <button @click=${acknowledge}>${t("mine.seen")}</button>
    </section>`;
  }

  private content(rounds: OwnRound[]): TemplateResult {
    return html`<div class="sheet narrow mine">
      ${this.task.alert()} ${this.changes(rounds)}
      ${rounds.length ? nothing : html`<div class="empty"><p>${t("mine.none")}</p></div>`}
      ${rounds.map(
        (own) =>
          html`${round(own, { done: own.done, toggle: (visit) => this.mark(own.day, visit, !own.done.includes(visit)) })}
            <p>
              <a href=${api`/me/rounds/${this.date}/calendar?centre=${own.day.centre.id}&language=${language}`} download
                >${t("download.calendar")}</a
              >
            </p>`,
      )}
    </div>`;
  }
}
