import { html, type TemplateResult } from "lit";
import { api, get, getAll } from "../core/api";
import { nameOf } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day, Entry, Plan } from "../core/types";
import { link } from "../shell/address";
import { t } from "../words/words";
import { round } from "./round";

/** A plan's rounds, each on a sheet of its own. */
export class PrintScreen implements View {
  private readonly task = new Task();
  private loaded: [Day, Plan, Entry[]] | undefined;

  constructor(plan: string) {
    this.task.run(async () => {
      this.loaded = await Promise.all([
        get<Day>(api`/plans/${plan}/day`),
        get<Plan>(api`/plans/${plan}`),
        getAll<Entry>(api`/skills`),
      ]);
    });
  }

  render(): TemplateResult {
    if (!this.loaded) return this.task.placeholder();
    const [day, plan, skills] = this.loaded;
    const skillNames = Object.fromEntries(skills.map((skill) => [skill.id, nameOf(skill)]));
    return html`<div class="toolbar">
        <a href=${link({ screen: "day", centre: day.centre.id, date: day.date })}>‹ ${t("tab.day")}</a>
        <div class="heading"><h1>${t("download.print")}</h1></div>
        <button class="primary" @click=${() => print()}>${t("print")}</button>
      </div>
      <div class="sheet narrow paper">
        ${plan.routes?.map((route) => round({ day, route, travelSource: plan.travelSource, skillNames }))}
      </div>`;
  }
}
