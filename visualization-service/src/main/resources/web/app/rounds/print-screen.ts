import { html, type TemplateResult } from "lit";
import { api, get } from "../core/api";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day, Plan } from "../core/types";
import { link } from "../shell/address";
import { t } from "../words/words";
import { round } from "./round";

/** A plan's rounds, each on a sheet of its own. */
export class PrintScreen implements View {
  private readonly task = new Task();
  private loaded: [Day, Plan] | undefined;

  constructor(plan: string) {
    this.task.run(async () => {
      this.loaded = await Promise.all([get<Day>(api`/plans/${plan}/day`), get<Plan>(api`/plans/${plan}`)]);
    });
  }

  render(): TemplateResult {
    if (!this.loaded) return this.task.placeholder();
    const [day, plan] = this.loaded;
    return html`<div class="toolbar">
        <a href=${link({ screen: "day", centre: day.centre.id, date: day.date })}>‹ ${t("tab.day")}</a>
        <div class="heading"><h1>${t("download.print")}</h1></div>
        <button class="primary" @click=${() => print()}>${t("print")}</button>
      </div>
      <div class="sheet narrow paper">${plan.routes?.map((route) => round(day, route, plan.travelSource))}</div>`;
  }
}
