import { warningsOf } from "../change/warnings-dialog";
import { api, get, post } from "../core/api";
import { newUuid } from "../core/ids";
import { Poll } from "../core/poll";
import { redraw } from "../core/redraw";
import { Task } from "../core/task";
import type { Schema, Warning } from "../core/types";
import { type Call, Roster, type Week, type WeekDay } from "./roster";
import type { Span } from "./span";

export type Search = Schema<"WeekSearch">;

const TICK_MILLIS = 1000;
/** A large week is a megabyte, so it is read seldom unless a plan is awaited. */
const IDLE_MILLIS = 20_000;

/** What was last on show, so that going to a person and back needs no waiting. */
let last: { route: string; roster: Roster } | undefined;

/** A week, kept in step with the server, and what can be done to it. */
export class WeekState {
  readonly task = new Task();
  readonly poll = new Poll(TICK_MILLIS, () => this.tick());
  roster: Roster | undefined;
  search: Search | undefined;
  /** The latest move, until something else is done. */
  moved: { call: Call; to: string } | undefined;
  private readAt = Date.now();
  /** An answer counts only if nothing was asked since. */
  private turn = 0;
  private disposed = false;

  constructor(readonly span: Span) {
    if (last?.route === span.route()) this.roster = last.roster;
    this.task.run(() => this.read());
  }

  get running(): Search | undefined {
    return this.search && ["queued", "measuring", "solving"].includes(this.search.status) ? this.search : undefined;
  }

  /** The days that filling, planning and publishing bear on. */
  get ahead(): WeekDay[] {
    return this.roster?.week.days.filter(({ date }) => date >= this.span.first) ?? [];
  }

  /** The ids of the plans on show that caregivers do not have. */
  get drafts(): string[] {
    return this.ahead.flatMap(({ plan, published }) => (plan && plan.id !== published?.id ? plan.id : []));
  }

  fill(): void {
    this.change(() => post(this.span.route("/fill", this.span.first)));
  }

  plan(request: Schema<"WeekSearchRequest">): void {
    // Trying again after a lost answer then finds the same search.
    const key = { "Idempotency-Key": newUuid() };
    this.change(() => post(this.span.route("/searches", this.span.first), request, key));
  }

  end(search: Search, how: "stop" | "cancel"): void {
    this.change(() => post(`${routeOf(search)}/${how}`));
  }

  move(call: Call, to: string): void {
    this.change(async () => {
      await post(api`/centres/${this.span.centre.id}/days/${call.date}/moves`, { visit: call.id, to });
      this.moved = { call, to };
    });
  }

  async publish(plans: string[], confirm: string[]): Promise<Warning[]> {
    this.moved = undefined;
    return warningsOf(post(this.span.route("/publish", this.span.first), { plans, confirm })).finally(() =>
      this.read(),
    );
  }

  async read(): Promise<void> {
    const turn = ++this.turn;
    const route = this.span.route();
    const week = await get<Week>(route);
    if (turn !== this.turn || this.disposed) return;
    this.readAt = Date.now();
    this.roster = new Roster(week);
    this.search = week.search;
    last = { route, roster: this.roster };
    redraw();
  }

  dispose(): void {
    this.disposed = true;
    this.poll.dispose();
  }

  /** A refusal may mean that the week has moved on, so it is read either way. */
  private change(work: () => Promise<unknown>): void {
    this.moved = undefined;
    this.task.run(() => work().finally(() => this.read()));
  }

  private async tick(): Promise<void> {
    const { running, turn } = this;
    if (this.task.busy) return;
    if (running) {
      const search = await get<Search>(routeOf(running));
      if (turn !== this.turn) return;
      // It stays on show until its plans are, so that the older ones cannot be published in between.
      if (["done", "failed", "cancelled"].includes(search.status)) return this.read();
      this.search = search;
      redraw();
    } else if (this.roster?.week.days.some(({ pending }) => pending) || Date.now() - this.readAt > IDLE_MILLIS) {
      await this.read();
    }
  }
}

function routeOf({ centre, from, id }: Search): string {
  return api`/centres/${centre}/weeks/${from}/searches/${id}`;
}
