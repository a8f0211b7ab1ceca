import type { FeatureCollection, Geometry } from "geojson";
import { api, call, get, getAll, post, Problem, put, type Tagged, unlessMissing } from "../core/api";
import { today } from "../core/format";
import { redraw } from "../core/redraw";
import { Task } from "../core/task";
import {
  type Basis,
  type Mark,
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
import { t } from "../words/words";
import { Scene } from "./scene";

export type Shapes = FeatureCollection<Geometry, { caregiver: string }>;

export type PlanRequest = { seconds: number; preset: Preset | undefined } & Partial<Basis>;

const POLL_MILLIS = 400;
const DAY_MILLIS = 86_400_000;

const idempotencyKey = () => ({ "Idempotency-Key": crypto.getRandomValues(new Uint32Array(4)).join("-") });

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
  private marks: Mark[] = [];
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

  get published(): Plan | undefined {
    return this.plans.find(({ publishedAt }) => publishedAt);
  }

  /** The present moment, while the day's caregivers may be out on a published plan. */
  nowFor(plan: Plan): string | undefined {
    const since = Date.now() - Date.parse(this.date);
    const running =
      this.published && since > -DAY_MILLIS / 2 && since < 2 * DAY_MILLIS && today(this.centre.timeZone) >= this.date;
    return running && Date.now() > Date.parse(plan.now ?? this.date) - (plan.now ? 0 : DAY_MILLIS)
      ? new Date().toISOString()
      : undefined;
  }

  plan(request: PlanRequest): void {
    // Trying again after a lost answer then finds the same plan.
    const key = idempotencyKey();
    this.task.run(async () => this.adopt(await post<Plan>(`${this.address}/plans`, request, key)));
  }

  /** Stores the list, if it is given, and asks for a plan. It throws a refusal at the caller. */
  async replan(day: Day | undefined, basis: Basis): Promise<void> {
    if (day) {
      await put(this.address, day, this.stored?.tag);
      this.stored = await call<Day>("GET", this.address);
    }
    this.adopt(await post<Plan>(`${this.address}/plans`, basis));
  }

  /** Lists and shows a plan that was just made or asked for. */
  adopt(plan: Plan): void {
    this.plans = [plan, ...this.plans.filter((other) => other.id !== plan.id)];
    this.show(plan);
  }

  async readMarks(): Promise<Mark[]> {
    this.marks = (await get<Page<Mark>>(`${this.address}/marks`)).items;
    return this.marks;
  }

  stop(plan: Plan): void {
    this.task.run(async () => {
      await post(api`/plans/${plan.id}/stop`);
    });
  }

  publish(plan: Plan): void {
    this.task.run(async () => {
      const address = api`/plans/${plan.id}/publish`;
      await post(address).catch(async (error: unknown) => {
        if (!(error instanceof Problem && error.status === 409)) throw error;
        if (confirm(t(plan.brokenRules?.length ? "publish.broken" : "publish.marked")))
          await post(`${address}?anyway=true`);
      });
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
    await this.follow(
      plans.find(
        (plan) =>
          !this.isOutdated(plan) && plan.status !== "cancelled" && (plan.origin !== "import" || plan.publishedAt),
      ),
    );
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
      this.scene =
        placed && new Scene(placed, this.catalogue, plan, shapes, new Set(this.marks.map(({ visit }) => visit)));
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
    let [plan] = await Promise.all([get<Plan>(api`/plans/${wanted.id}`), this.published && this.readMarks()]);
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
