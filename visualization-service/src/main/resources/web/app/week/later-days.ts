import { html, nothing, type TemplateResult } from "lit";
import { get, post } from "../core/api";
import { nameOf } from "../core/format";
import { Task } from "../core/task";
import type { Page, Plan, Schema, Visit } from "../core/types";
import type { DayState } from "../day/day-state";
import { link } from "../shell/address";
import { t } from "../words/words";
import { moveButtons } from "./call-dialog";
import { dayName } from "./span";

/** Offers the later days of its week to a movable visit that a day leaves out or has not made. */
export class LaterDays {
  private readonly task = new Task();
  private movable: Schema<"Movable">[] = [];
  private askedFor: string | undefined;
  private moved: { name: string; to: string } | undefined;

  constructor(private readonly state: DayState) {}

  /** The dates are asked for only once a visit needs them, and again when the day has moved on. */
  offer(visit: Visit): TemplateResult | typeof nothing {
    const { state } = this;
    const version = JSON.stringify([state.stored?.tag, state.feed.published?.id, this.unmade()]);
    if (version !== this.askedFor) {
      this.askedFor = version;
      this.task.run(async () => {
        this.movable = (await get<Page<Schema<"Movable">>>(`${state.address}/moves`)).items;
      });
    }
    const later = this.movable.find((each) => each.visit === visit.id)?.movesTo.filter((date) => date > state.date);
    return later?.length && !this.task.busy ? moveButtons(later, (to) => this.move(visit, to)) : nothing;
  }

  /** The other day's new plan is not on show here, and must not be forgotten. */
  notice(): TemplateResult | typeof nothing {
    if (!this.moved || this.task.problem) return this.task.alert();
    const { name, to } = this.moved;
    return html`<div class="notice progress warn" role="status">
      ${t("week.moved", { name, from: dayName(this.state.date), to: dayName(to) })}
      <a href=${link({ screen: "week", centre: this.state.centre.id, date: to })}>${t("week.open")}</a>
    </div>`;
  }

  private unmade(): string[] {
    return [...this.state.feed.standings].filter(([, { state }]) => state === "not-made").map(([visit]) => visit);
  }

  private move(visit: Visit, to: string): void {
    const { state } = this;
    this.task.run(async () => {
      const { items } = await post<Page<Plan>>(`${state.address}/moves`, { visit: visit.id, to });
      this.moved = { name: nameOf(visit), to };
      await state.refresh();
      const plan = items.find(({ date }) => date === state.date);
      if (plan) state.adopt(plan);
    });
  }
}
