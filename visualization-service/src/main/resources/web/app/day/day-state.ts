import type { FeatureCollection, Geometry } from "geojson";
import { api, call, get, getAll, post, Problem, put, type Tagged, unlessMissing } from "../core/api";
import { redraw } from "../core/redraw";
import { Task } from "../core/task";
import {
  type Centre,
  type Day,
  type DaySummary,
  type Entry,
  isRunning,
  type Page,
  type Plan,
  type Preset,
  type Service,
} from "../core/types";
import { AddressBook } from "../map/address-book";
import { Scene } from "./scene";

export type Shapes = FeatureCollection<Geometry, { caregiver: string }>;

const POLL_MILLIS = 400;

/** One centre's day and its plans, kept in step with the server. */
export class DayState {
  readonly task = new Task();
  readonly addresses = new AddressBook();
  readonly address: string;
  loaded = false;
  stored: Tagged<Day> | undefined;
  otherDays: DaySummary[] = [];
  plans: Plan[] = [];
  /** What is on show: the day as it stands, or a plan with the day as it stood. */
  scene: Scene | undefined;
  private catalogue: { skills: Entry[]; services: Service[] } = { skills: [], services: [] };
  /** Counts what has been asked for, so that a slow answer cannot replace a newer one. */
  private turn = 0;

  constructor(
    readonly centre: Centre,
    readonly date: string,
  ) {
    this.address = api`/centres/${centre.id}/days/${date}`;
    this.task.run(() => this.load());
  }

  get running(): Plan | undefined {
    return isRunning(this.scene?.plan) ? this.scene?.plan : undefined;
  }

  isOutdated(plan: Plan): boolean {
    return `"${plan.dayRevision}"` !== this.stored?.tag;
  }

  async save(day: Day): Promise<void> {
    await put(this.address, day, this.stored?.tag);
    this.task.run(() => this.load());
  }

  /** Starts the day from the registers, or from another date, in place of the list that was read. */
  start(from?: string): void {
    this.task.run(async () => {
      const read = this.stored?.tag ? { "If-Match": this.stored.tag } : undefined;
      await (from ? post(`${this.address}/copy`, { from }, read) : post(`${this.address}/fill`, undefined, read));
      await this.load();
    });
  }

  plan(seconds: number, preset: Preset | undefined): void {
    // Trying again after a lost answer then finds the same plan.
    const key = { "Idempotency-Key": crypto.getRandomValues(new Uint32Array(4)).join("-") };
    this.task.run(async () => {
      const plan = await post<Plan>(`${this.address}/plans`, { seconds, preset }, key);
      this.plans = [plan, ...this.plans.filter((other) => other.id !== plan.id)];
      await this.follow(plan);
    });
  }

  stop(plan: Plan): void {
    this.task.run(async () => {
      await post(api`/plans/${plan.id}/stop`);
    });
  }

  publish(plan: Plan): void {
    this.task.run(async () => {
      await post(api`/plans/${plan.id}/publish`);
      this.plans = await getAll<Plan>(`${this.address}/plans`);
    });
  }

  show(plan: Plan | undefined): void {
    this.task.run(() => this.follow(plan));
  }

  dispose(): void {
    this.turn++;
  }

  private async load(): Promise<void> {
    const [stored, plans, days, skills, services] = await Promise.all([
      unlessMissing(call<Day>("GET", this.address)),
      getAll<Plan>(`${this.address}/plans`),
      get<Page<DaySummary>>(api`/centres/${this.centre.id}/days`),
      getAll<Entry>(api`/skills`),
      getAll<Service>(api`/services`),
    ]);
    Object.assign(this, { stored, plans, otherDays: days.items });
    this.catalogue = { skills, services };
    await this.follow(plans.find((plan) => !this.isOutdated(plan) && plan.status !== "cancelled"));
    this.loaded = true;
  }

  /** Shows a plan, and goes on showing its best so far until it ends. */
  private async follow(wanted: Plan | undefined): Promise<void> {
    const turn = ++this.turn;
    const day = wanted && this.isOutdated(wanted) ? await get<Day>(api`/plans/${wanted.id}/day`) : this.stored?.value;
    let placed = day && this.addresses.place(day);
    let again: (() => void) | undefined;
    const present = (plan?: Plan, shapes?: Shapes) => {
      if (turn !== this.turn) return;
      again = () => present(plan, shapes);
      this.scene = placed && new Scene(placed, this.catalogue, plan, shapes);
      this.plans = this.plans.map((listed) => (listed.id === plan?.id ? plan : listed));
      this.loaded = true;
      redraw();
    };
    if (day) {
      this.addresses.lookUp(day, () => {
        placed = this.addresses.place(day);
        again?.();
        return turn === this.turn;
      });
    }
    if (!wanted) {
      present();
      return;
    }
    // A finished plan's roads are asked for at once. They are awaited below, where a failure is told.
    const askForShapes = () => get<Shapes>(api`/maps/plans/${wanted.id}`);
    const shapes = wanted.status === "done" ? askForShapes() : undefined;
    shapes?.catch(() => undefined);
    let plan = await get<Plan>(api`/plans/${wanted.id}`);
    present(plan);
    while (isRunning(plan) && turn === this.turn) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
      const next = await get<Plan>(api`/plans/${wanted.id}`).catch(keepWaiting(plan));
      if (next.status !== plan.status || next.progress !== plan.progress) present(next);
      plan = next;
    }
    if (plan.status === "done") present(plan, await (shapes ?? askForShapes()));
  }
}

/** A plan outlives a restart of the server, so a passing failure to read it ends nothing. */
function keepWaiting(plan: Plan): (error: unknown) => Plan {
  return (error) => {
    if (error instanceof Problem && [0, 429, 502, 503, 504].includes(error.status)) return plan;
    throw error;
  };
}
