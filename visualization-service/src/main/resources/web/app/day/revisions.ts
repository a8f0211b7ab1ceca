import { api, get } from "../core/api";
import type { Day, Plan } from "../core/types";

/** These reach a caregiver from the list as it stands, with no new plan. */
const ONLY_TOLD = new Set(["notes", "access", "phone"]);

/** The versions of a day's list that its plans were made from. */
export class Revisions {
  private readonly days = new Map<string, Day>();
  private readonly demands = new WeakMap<Day, string>();

  keep(revision: string, day: Day): void {
    this.days.set(revision, day);
  }

  async read({ id, dayRevision }: Plan): Promise<Day> {
    const day = this.days.get(dayRevision) ?? (await get<Day>(api`/plans/${id}/day`));
    this.keep(dayRevision, day);
    return day;
  }

  /** Whether a plan of that revision suits this list as well. Of one that was never read, that is not known. */
  asksTheSame(revision: string, list: Day | undefined): boolean {
    const day = this.days.get(revision);
    return !!day && !!list && this.demandsOf(day) === this.demandsOf(list);
  }

  private demandsOf(day: Day): string {
    const demands =
      this.demands.get(day) ?? JSON.stringify(day, (key, value: unknown) => (ONLY_TOLD.has(key) ? undefined : value));
    this.demands.set(day, demands);
    return demands;
  }
}
