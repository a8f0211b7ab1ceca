import { api, post } from "../core/api";
import { Task } from "../core/task";
import type { Offer, Page, Pin, Plan } from "../core/types";
import type { Scene } from "../day/scene";
import type { DayFeed } from "../live/day-feed";
import { hasBegun } from "../live/progress";

/** Where a visit is to go: before so many of a caregiver's other visits. */
export interface Place {
  caregiver: string;
  index: number;
}

interface Draft {
  orders: Map<string, string[]>;
  pins: Pin[];
}

/** A planner's changes to a finished plan, until they are saved or dropped. The server times and checks each. */
export class Edit {
  readonly task = new Task();
  private readonly steps: { draft: Draft; scene: Scene }[] = [];
  private now: string | undefined;

  constructor(
    public base: Scene,
    readonly plan: Plan,
    private readonly feed: DayFeed,
  ) {}

  get scene(): Scene {
    return this.steps.at(-1)?.scene ?? this.base;
  }

  get changed(): boolean {
    return this.steps.length > 0;
  }

  /** How many of a caregiver's first visits are done or under way, as far as the page can tell. */
  fixedOf(caregiver: string): number {
    const route = this.scene.routes.find((own) => own.caregiver === caregiver);
    const now = Date.parse(this.moment() ?? "");
    const stops = route?.stops ?? [];
    const begun = stops.findLastIndex(
      (stop, index) =>
        index < (route?.keptStops ?? 0) ||
        Date.parse(stop.start) - stop.travelSeconds * 1000 < now ||
        (!Number.isNaN(now) && stop.kind === "visit" && hasBegun(this.feed.standings.get(stop.place))),
    );
    return stops.slice(0, begun + 1).filter(({ kind }) => kind === "visit").length;
  }

  isFixed(visit: string): boolean {
    const booking = this.scene.bookingOf(visit);
    return (
      booking !== undefined &&
      this.scene.stopsOf(booking.caregiver).indexOf(booking.stop) < this.fixedOf(booking.caregiver)
    );
  }

  /** The place among a caregiver's visits that a moment falls into. */
  placeAt(visit: string, caregiver: string, millis: number): Place {
    const before = this.scene
      .stopsOf(caregiver)
      .filter(({ place, start, end }) => place !== visit && Date.parse(start) + Date.parse(end) < 2 * millis);
    return { caregiver, index: Math.max(before.length, this.fixedOf(caregiver)) };
  }

  /** What a move would give, with nothing changed. */
  tryMove(visit: string, to: Place): Promise<Plan> {
    return this.preview(this.moved(visit, to));
  }

  /** With no place, the visit goes to nobody. A move ends its pin. */
  move(visit: string, to: Place | undefined): void {
    this.apply(this.moved(visit, to));
  }

  /** Puts a visit that nobody has where it is offered a place, and its partner too. */
  take(visit: string, offer: Offer): void {
    const placeOf = ({ caregiver, after }: Pick<Offer, "caregiver" | "after">) => ({
      caregiver,
      index: this.scene.stopsOf(caregiver).findIndex(({ place }) => place === after) + 1,
    });
    const draft = this.moved(visit, placeOf(offer));
    this.apply(offer.partner ? this.moved(offer.partner.visit, placeOf(offer.partner), draft) : draft);
  }

  togglePin(visit: string): void {
    const booking = this.scene.bookingOf(visit);
    const draft = this.draft();
    const pins = draft.pins.filter((pin) => pin.visit !== visit);
    if (booking && !this.scene.isPinned(visit))
      pins.push({ visit, caregiver: booking.caregiver, start: booking.stop.start });
    this.apply({ ...draft, pins });
  }

  async offers(visit: string): Promise<Offer[]> {
    return (await post<Page<Offer>>(api`/plans/${this.plan.id}/offers`, { visit, now: this.moment() })).items;
  }

  undo(): void {
    this.steps.pop();
    this.task.run(() => Promise.resolve());
  }

  discard(): void {
    this.steps.length = 0;
    this.undo();
  }

  async save(): Promise<Plan> {
    return post<Plan>(api`/plans/${this.plan.id}/edits`, this.request(this.draft()));
  }

  /** The clock stands still from the first change on, so that no stop begins between a change and its saving. */
  private moment(): string | undefined {
    if (!this.changed && !this.task.busy) this.now = this.feed.clockFor(this.plan);
    return this.now;
  }

  private draft(): Draft {
    return this.steps.at(-1)?.draft ?? { orders: new Map(), pins: this.plan.pins ?? [] };
  }

  private moved(visit: string, to: Place | undefined, draft = this.draft()): Draft {
    const orders = new Map(draft.orders);
    const others = (caregiver: string) =>
      this.scene
        .stopsOf(caregiver)
        .map(({ place }) => place)
        .filter((place) => place !== visit);
    const from = this.scene.bookingOf(visit)?.caregiver;
    if (from !== undefined) orders.set(from, others(from));
    if (to) orders.set(to.caregiver, others(to.caregiver).toSpliced(to.index, 0, visit));
    return { orders, pins: draft.pins.filter((pin) => pin.visit !== visit) };
  }

  private apply(draft: Draft): void {
    // A second change would be made to routes that the first is about to replace.
    if (this.task.busy) return;
    this.moment();
    this.task.run(async () => {
      this.steps.push({ draft, scene: this.base.under(await this.preview(draft)) });
    });
  }

  private async preview(draft: Draft): Promise<Plan> {
    return {
      ...this.plan,
      ...(await post<Partial<Plan>>(api`/plans/${this.plan.id}/edits/preview`, this.request(draft))),
    };
  }

  private request({ orders, pins }: Draft): unknown {
    return { routes: [...orders].map(([caregiver, visits]) => ({ caregiver, visits })), pins, now: this.now };
  }
}
