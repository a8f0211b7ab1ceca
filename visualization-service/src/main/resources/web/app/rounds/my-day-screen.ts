import { html, type TemplateResult } from "lit";
import { api, get, post } from "../core/api";
import { datePicker } from "../core/date-picker";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day, Route } from "../core/types";
import { go } from "../shell/address";
import { language, t } from "../words/words";
import { round } from "./round";

interface Round {
  day: Day;
  route: Route;
  travelSource: string;
  done: string[];
}

/** A caregiver's own published round. */
export class MyDayScreen implements View {
  private readonly task = new Task();
  private rounds: Round[] | undefined;

  constructor(private readonly date: string) {
    this.load();
    // The plan may have changed while the phone was in a pocket.
    document.addEventListener("visibilitychange", this.load);
  }

  dispose(): void {
    document.removeEventListener("visibilitychange", this.load);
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
    this.rounds = (await get<{ items: Round[] }>(api`/me/rounds/${this.date}`)).items;
  }

  private mark(day: Day, visit: string, done: boolean): void {
    this.task.run(async () => {
      await post(api`/centres/${day.centre.id}/days/${day.date}/marks`, { visit, done });
      await this.read();
    });
  }

  private content(rounds: Round[]): TemplateResult {
    if (!rounds.length) return html`<div class="empty"><p>${t("mine.none")}</p></div>`;
    return html`<div class="sheet narrow mine">
      ${this.task.alert()}
      ${rounds.map(
        ({ day, route, travelSource, done }) =>
          html`${round(day, route, travelSource, { done, toggle: (visit) => this.mark(day, visit, !done.includes(visit)) })}
            <p>
              <a href=${api`/me/rounds/${this.date}/calendar?centre=${day.centre.id}&language=${language}`} download
                >${t("download.calendar")}</a
              >
            </p>`,
      )}
    </div>`;
  }
}
