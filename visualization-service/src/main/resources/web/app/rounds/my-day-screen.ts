import { html, type TemplateResult } from "lit";
import { api, get } from "../core/api";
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
}

/** A caregiver's own published round. */
export class MyDayScreen implements View {
  private readonly task = new Task();
  private rounds: Round[] | undefined;

  constructor(private readonly date: string) {
    this.task.run(async () => {
      this.rounds = (await get<{ items: Round[] }>(api`/me/rounds/${date}`)).items;
    });
  }

  render(): TemplateResult {
    return html`<div class="toolbar">
        <div class="heading"><h1>${t("tab.mine")}</h1></div>
        ${datePicker(this.date, (date) => go({ date }))}
      </div>
      ${this.rounds ? this.content(this.rounds) : this.task.placeholder()}`;
  }

  private content(rounds: Round[]): TemplateResult {
    if (!rounds.length) return html`<div class="empty"><p>${t("mine.none")}</p></div>`;
    return html`<div class="sheet narrow">
      ${rounds.map(
        ({ day, route, travelSource }) =>
          html`${round(day, route, travelSource)}
            <p>
              <a href=${api`/me/rounds/${this.date}/calendar?centre=${day.centre.id}&language=${language}`} download
                >${t("download.calendar")}</a
              >
            </p>`,
      )}
    </div>`;
  }
}
