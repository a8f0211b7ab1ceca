import type { FeatureCollection, Geometry } from "geojson";
import { Grounds } from "../change/grounds";
import { warningsOf } from "../change/warnings-dialog";
import { api, get, getAll, post, Problem, put } from "../core/api";
import { addDays, clock } from "../core/format";
import { newUuid } from "../core/ids";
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
  type PlanRequest,
  type Service,
  type Warning,
} from "../core/types";
import { DayFeed } from "../live/day-feed";
import { AddressBook } from "../map/address-book";
import { Revisions } from "./revisions";
import { Scene } from "./scene";

export type Shapes = FeatureCollection<Geometry, { caregiver: string }>;

const POLL_MILLIS = 400;
const SHAPES_MILLIS = 150;

/** One centre's day, its plans, and which of them is on show. */
export class DayState {
  readonly task = new Task();
  readonly addresses = new AddressBook();
  private readonly revisions = new Revisions();
  readonly address: string;
  readonly feed: DayFeed;
  loaded = false;
  otherDays: DaySummary[] = [];
  plans: Plan[] = [];
  /** What is on show: the day as it stands, or a plan with the day as it stood. */
  scene: Scene | undefined;
  /** The unpublished plan that was last on show. The next plan must not forget its pins and absences. */
  private draft: Plan | undefined;
  private catalogue: { skills: Entry[]; services: Service[] } = { skills: [], services: [] };
  /** Counts what has been asked for, so that a slow answer cannot replace a newer one. */
  private turn = 0;
  /** The plan that is on show, or on its way there. */
  private wanted: Plan | undefined;

  /** @param inUse whether the plan on show has changes by hand, which showing something else would lose */
  constructor(
    readonly centre: Centre,
    readonly date: string,
    private readonly inUse: () => boolean,
  ) {
    this.address = api`/centres/${centre.id}/days/${date}`;
    this.feed = new DayFeed(this.address, (listChanged) => this.catchUp(listChanged));
    this.task.run(() => this.load());
  }

  get stored(): DayFeed["stored"] {
    return this.feed.stored;
  }

  /** The list as it stands, under no plan. */
  get list(): Scene | undefined {
    return this.stored && new Scene(this.stored.value, this.catalogue);
  }

  get grounds(): Grounds | undefined {
    return this.stored && new Grounds(this.feed, this.stored.value, this.draft);
  }

  get running(): Plan | undefined {
    return isRunning(this.scene?.plan) ? this.scene?.plan : undefined;
  }

  /** Whether the list has changed since the plan, in more than what caregivers are told. */
  isOutdated(plan: Plan): boolean {
    return !this.isOfThisList(plan) && !this.revisions.asksTheSame(plan.dayRevision, this.stored?.value);
  }

  isPublished(plan: Plan | undefined): boolean {
    return plan !== undefined && plan.id === this.feed.published?.id;
  }

  /** The centre's time, from the day's start until its night shifts are over. */
  timeNow(): string | undefined {
    return this.feed.begun && !this.feed.over ? clock(this.feed.now) : undefined;
  }

  /** A local date and time. On the morning after, one that has come already belongs to the night shift. */
  momentAt(time: string): string {
    const next = addDays(this.date, 1);
    const overnight = this.feed.now.startsWith(next) && time <= (this.timeNow() ?? "");
    return `${overnight ? next : this.date}T${time}`;
  }

  /** Replaces the version of the list that was read, and no later one. It returns the new version's tag. */
  async save(day: Day, read: string | undefined): Promise<string | undefined> {
    const tag = await put(this.address, day, read);
    await this.refresh();
    return tag;
  }

  /** Starts the day from the registers, or from another date, in place of the list that was read. */
  start(read?: string, from?: string): void {
    this.task.run(async () => {
      const headers = read ? { "If-Match": read } : undefined;
      await post(`${this.address}/${from ? "copy" : "fill"}`, from ? { from } : undefined, headers);
      await this.refresh();
    });
  }

  /** Learns at once what a change of its own has led to. */
  async refresh(): Promise<void> {
    const before = this.stored;
    await this.feed.read();
    await Promise.all([this.catchUp(before !== this.stored), before === this.stored && this.feed.compare()]);
  }

  /** With no time given, the search stops once more would not help. */
  plan(request: PlanRequest): void {
    // Trying again after a lost answer then finds the same plan.
    const key = { "Idempotency-Key": newUuid() };
    this.task.run(async () =>
      this.adopt(await post<Plan>(`${this.address}/plans`, { stopEarly: !request.seconds, ...request }, key)),
    );
  }

  /** Lists and shows a plan that was just made or asked for. */
  adopt(plan: Plan): void {
    this.plans = [plan, ...this.plans.filter((other) => other.id !== plan.id)];
    if (plan.status === "done") this.draft = plan;
    this.show(plan);
  }

  stop(plan: Plan): void {
    this.task.run(async () => {
      await post(api`/plans/${plan.id}/stop`);
    });
  }

  /** Returns every warning that stands if any is not confirmed, and else none: the plan is then published. */
  async publish(plan: Plan, confirm: string[]): Promise<Warning[]> {
    const warnings = await warningsOf(post(api`/plans/${plan.id}/publish`, { confirm }));
    await this.refresh();
    return warnings;
  }

  show(plan: Plan | undefined): void {
    this.task.run(() => this.follow(plan));
  }

  dispose(): void {
    this.turn++;
    this.feed.dispose();
  }

  private isOfThisList(plan: Plan): boolean {
    return `"${plan.dayRevision}"` === this.stored?.tag;
  }

  private async load(): Promise<void> {
    const [plans, days, skills, services] = await Promise.all([
      getAll<Plan>(`${this.address}/plans`),
      get<Page<DaySummary>>(api`/centres/${this.centre.id}/days`),
      getAll<Entry>(api`/skills`),
      getAll<Service>(api`/services`),
      this.feed.read(),
    ]);
    Object.assign(this, { plans, otherDays: days.items, catalogue: { skills, services } });
    const { published, progress } = this.feed;
    const since = progress?.published?.publishedAt;
    const newer = plans.filter(
      ({ status, origin, requestedAt }) =>
        status !== "cancelled" && origin !== "import" && !(Date.parse(requestedAt) < Date.parse(since ?? "")),
    );
    const done = newer.find(({ status }) => status === "done");
    if (done && !this.isOfThisList(done)) await this.revisions.read(done);
    const shown = published ? (newer[0] ?? published) : newer.find((plan) => !this.isOutdated(plan));
    if (done && done !== shown) this.draft = await get<Plan>(api`/plans/${done.id}`);
    await this.follow(shown);
  }

  /** Until a plan is published, a changed list takes the place of the plans of the old one. */
  private async catchUp(listChanged: boolean): Promise<void> {
    if (!this.loaded) return;
    if (this.isPublished(this.draft)) this.draft = undefined;
    const { wanted } = this;
    const outdone = !wanted || (!this.feed.published && this.isOutdated(wanted) && !this.inUse());
    if (listChanged && outdone) this.show(undefined);
    const plans = await getAll<Plan>(`${this.address}/plans`);
    // One that was asked for meanwhile may not be among them.
    if (wanted === this.wanted || !this.wanted) this.plans = plans;
    redraw();
  }

  /** Shows a plan, and goes on showing its best so far until it ends. */
  private async follow(wanted: Plan | undefined): Promise<void> {
    const turn = ++this.turn;
    this.wanted = wanted;
    const day = wanted && !this.isOfThisList(wanted) ? await this.revisions.read(wanted) : this.stored?.value;
    if (wanted && day) this.revisions.keep(wanted.dayRevision, day);
    let placed = day && this.addresses.place(day);
    let again: (() => void) | undefined;
    let drafted = false;
    const present = (plan?: Plan, shapes?: Shapes) => {
      if (turn !== this.turn) return;
      again = () => present(plan, shapes);
      this.scene = placed && new Scene(placed, this.catalogue, plan, shapes);
      this.plans = this.plans.map((listed) => (listed.id === plan?.id ? plan : listed));
      if (plan?.status === "done" && !drafted) {
        drafted = true;
        this.draft = this.isPublished(plan) || plan.publishedBy ? undefined : plan;
      }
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
    // A large day is spared being drawn twice, first with straight lines.
    const prompt = await Promise.race([
      shapes?.catch(() => undefined),
      shapes && new Promise<undefined>((late) => setTimeout(late, SHAPES_MILLIS)),
    ]);
    present(plan, prompt);
    if (prompt) return;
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
