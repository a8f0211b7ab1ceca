import { nameOf } from "../core/format";
import type { Schema } from "../core/types";
import { whyLeftOut } from "../day/plan-panel";
import { language, t } from "../words/words";

export type Week = Schema<"Week">;
export type WeekDay = Schema<"WeekDay">;

/** A visit on its date. */
export type Call = Schema<"WeekVisit"> & {
  date: string;
  /** Why nobody is going, on a day that has a plan. */
  trouble: string | undefined;
};

/** A patient with their visits. One who has no id is known by the date and id of their first. */
export interface Household {
  id: string;
  name: string;
  calls: Call[];
  /** The caregivers who come, in the order of their first visits. */
  faces: string[];
}

export const on = (date: string, calls: Call[]): Call[] => calls.filter((call) => call.date === date);

/** A week as it was read, joined for looking things up. It never changes. */
export class Roster {
  readonly calls: Call[];
  readonly uncovered: Call[];
  readonly households: Household[];
  readonly caregivers: Week["caregivers"];
  private readonly names: Map<string, string>;
  private readonly rounds: Map<string | undefined, Call[]>;

  constructor(readonly week: Week) {
    this.names = new Map(week.caregivers.map((caregiver) => [caregiver.id, nameOf(caregiver)]));
    this.calls = week.days.flatMap((day) =>
      day.visits.map((visit) => ({ ...visit, date: day.date, trouble: this.troubleOf(day, visit) })),
    );
    this.uncovered = this.calls
      .filter(({ trouble }) => trouble)
      .sort((a, b) => Number(b.priority === "critical") - Number(a.priority === "critical"));
    this.rounds = grouped(this.calls, ({ caregiver }) => caregiver);
    const order = new Intl.Collator(language, { numeric: true });
    this.caregivers = week.caregivers.toSorted((a, b) => order.compare(nameOf(a), nameOf(b)));
    this.households = [
      ...grouped(this.calls, ({ patient, id, name }) => patient ?? JSON.stringify([id, name])).values(),
    ]
      .map((calls) => ({
        id: calls[0].patient ?? `${calls[0].date}-${calls[0].id}`,
        name: calls[0].name ?? calls[0].patient ?? calls[0].id,
        calls,
        faces: [...new Set(calls.flatMap(({ caregiver }) => caregiver ?? []))],
      }))
      .sort((a, b) => order.compare(a.name, b.name));
  }

  caregiverName(id: string): string {
    return this.names.get(id) ?? id;
  }

  callsOf(caregiver: string): Call[] {
    return this.rounds.get(caregiver) ?? [];
  }

  household(id: string): Household | undefined {
    return this.households.find((household) => household.id === id);
  }

  /** An id names the same care on every day, so any date will do where this one lacks it. */
  call(id: string, date?: string): Call | undefined {
    const same = this.calls.filter((call) => call.id === id);
    return same.find((call) => call.date === date) ?? same[0];
  }

  private troubleOf(day: WeekDay, { unvisited, caregiver, state, start }: Schema<"WeekVisit">): string | undefined {
    if (state === "not-made") return t("week.notMade");
    if (!day.plan || state === "started" || state === "done") return undefined;
    if (unvisited) return whyLeftOut(this, unvisited);
    if (caregiver === undefined) return t("week.notInPlan");
    const isAway = day.shifts.find((shift) => shift.caregiver === caregiver)?.absent ?? true;
    return isAway && Date.parse(start ?? "") > Date.now()
      ? t("week.caregiverAway", { name: this.caregiverName(caregiver) })
      : undefined;
  }
}

function grouped<Key>(calls: Call[], keyOf: (call: Call) => Key): Map<Key, [Call, ...Call[]]> {
  const groups = new Map<Key, [Call, ...Call[]]>();
  for (const call of calls) {
    const group = groups.get(keyOf(call));
    if (group) group.push(call);
    else groups.set(keyOf(call), [call]);
  }
  return groups;
}
