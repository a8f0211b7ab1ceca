import { api, call, get, type Tagged, unlessMissing } from "../core/api";
import { Poll } from "../core/poll";
import { redraw } from "../core/redraw";
import type { Day, Page, Plan } from "../core/types";
import type { Difference } from "../list/differences";
import { alertsOf, isOver, type Progress, type Standings } from "./progress";

const PROGRESS_MILLIS = 2000;
const REGISTERS_MILLIS = 10_000;

/** A day as the server has it now, whoever changes it. A part is replaced only when it has changed. */
export class DayFeed {
  stored: Tagged<Day> | undefined;
  /** With its routes. */
  published: Plan | undefined;
  progress: Progress | undefined;
  /** By visit, and with only the alerts that are worth raising. */
  standings: Standings = new Map();
  differences: Difference[] = [];
  /** The server's clock, in the centre's time zone. */
  now = "";
  readonly poll = new Poll(PROGRESS_MILLIS, () => this.watch());
  private readonly registers = new Poll(REGISTERS_MILLIS, () => this.compare());
  private asked = 0;
  private taken = 0;

  /** @param onNews told when the list or the published plan was changed from elsewhere */
  constructor(
    private readonly address: string,
    private readonly onNews: (listChanged: boolean) => Promise<void>,
  ) {}

  get begun(): boolean {
    const day = this.stored?.value;
    return !!day && this.now >= day.date;
  }

  get over(): boolean {
    const day = this.stored?.value;
    return !!day && !!this.progress && isOver(day.date, this.progress);
  }

  /** Whether caregivers are out on the published plan. */
  get live(): boolean {
    return !!this.progress?.live && !this.over;
  }

  /** The present moment, if a plan that is made from this one must keep to it. */
  clockFor(plan: Plan | undefined): string | undefined {
    return this.live && this.begun && !(Date.parse(this.now) < Date.parse(plan?.now ?? "")) ? this.now : undefined;
  }

  async read(): Promise<void> {
    const turn = ++this.asked;
    const progress = await unlessMissing(get<Progress>(`${this.address}/progress`));
    const summary = progress?.published;
    const [stored, published] = await Promise.all([
      progress && (`"${progress.revision}"` === this.stored?.tag ? this.stored : call<Day>("GET", this.address)),
      summary && (summary.id === this.published?.id ? this.published : get<Plan>(api`/plans/${summary.id}`)),
    ]);
    if (turn < this.taken) return;
    this.taken = turn;
    this.now = progress?.now ?? this.now;
    const listChanged = stored?.tag !== this.stored?.tag;
    if (!listChanged && toTheMinute(progress) === toTheMinute(this.progress)) return;
    Object.assign(this, { progress, published });
    if (listChanged) this.stored = stored;
    const alerts = new Set(progress && this.live ? alertsOf(progress).alerts : []);
    this.standings = new Map(
      progress?.visits.map((each) => [each.visit, alerts.has(each) ? each : { ...each, alert: undefined }]),
    );
    redraw();
    // The slower poll makes good a failure.
    if (listChanged) await this.compare().catch(() => undefined);
  }

  async compare(): Promise<void> {
    const { stored } = this;
    const items = stored && !this.over ? (await get<Page<Difference>>(`${this.address}/differences`)).items : [];
    if (stored !== this.stored || JSON.stringify(items) === JSON.stringify(this.differences)) return;
    this.differences = items;
    redraw();
  }

  dispose(): void {
    this.poll.dispose();
    this.registers.dispose();
  }

  private async watch(): Promise<void> {
    const { stored, published } = this;
    await this.read();
    if (stored !== this.stored || published?.id !== this.published?.id) await this.onNews(stored !== this.stored);
  }
}

/** The clock and the forecasts move by the second, and the page shows minutes. */
function toTheMinute(progress: Progress | undefined): string {
  return JSON.stringify(progress ?? null).replace(/(T\d\d:\d\d):[\d.]+/g, "$1");
}
