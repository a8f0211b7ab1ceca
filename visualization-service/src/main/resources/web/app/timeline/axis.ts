import { spanOf } from "../core/format";
import type { Day, Route } from "../core/types";

export const HOUR = 3_600_000;

/** Minutes between two marks, and the pixels that a mark's label needs. */
const STEPS = [15, 30, 60, 120, 240];
const MARK_PIXELS = 52;

/** Whole local hours that span every route. */
export class Axis {
  readonly from: number;
  readonly to: number;
  private readonly local: Intl.DateTimeFormat;
  private readonly instants = new Map<string, number>();

  constructor(
    private readonly day: Day,
    routes: Route[],
  ) {
    const times = routes.flatMap(spanOf);
    const first = Math.min(...times);
    this.local = new Intl.DateTimeFormat("sv", { dateStyle: "short", timeStyle: "short", timeZone: day.timeZone });
    this.from = first - (first % 60_000) - Number(this.local.format(first).slice(-2)) * 60_000;
    this.to = this.from + Math.max(1, Math.ceil((Math.max(...times) - this.from) / HOUR)) * HOUR;
  }

  get hours(): number {
    return (this.to - this.from) / HOUR;
  }

  /** As many as a track of this width has room for. */
  marks(pixels: number): [at: number, label: string][] {
    const step = 60_000 * (STEPS.find((minutes) => (pixels * minutes) / 60 / this.hours >= MARK_PIXELS) ?? 480);
    return Array.from({ length: Math.ceil((this.to - this.from) / step) }, (_, i) => this.from + i * step).map((at) => [
      at,
      this.local.format(at).slice(-5),
    ]);
  }

  /** The moment of one of the day's local times. */
  at(time: string): number {
    let instant = this.instants.get(time);
    if (instant === undefined) {
      const wall = Date.parse(`${time.includes("T") ? time : `${this.day.date}T${time}`}Z`);
      const offsetAt = (moment: number) => Date.parse(`${this.local.format(moment).replace(" ", "T")}Z`) - moment;
      const minute = wall - (wall % 60_000);
      // The second look is for the nights on which the clocks change.
      instant = wall - offsetAt(minute - offsetAt(minute));
      this.instants.set(time, instant);
    }
    return instant;
  }

  share(at: number): number {
    return Math.min(1, Math.max(0, (at - this.from) / (this.to - this.from)));
  }

  place(from: number, to: number): string {
    return `left:${100 * this.share(from)}%;width:${100 * (this.share(to) - this.share(from))}%`;
  }
}
