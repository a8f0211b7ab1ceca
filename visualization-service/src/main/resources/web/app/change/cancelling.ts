import type { Day } from "../core/types";

/** A day less some visits, the ties to them, and their rows of its own travel times. */
export function without(day: Day, gone: ReadonlySet<string>): Day {
  const stays = (_: unknown, place: number) => !gone.has(day.visits[place - 1]?.id ?? "");
  return {
    ...day,
    visits: day.visits
      .filter(({ id }) => !gone.has(id))
      .map((visit) => ({
        ...visit,
        togetherWith: gone.has(visit.togetherWith ?? "") ? undefined : visit.togetherWith,
        after: gone.has(visit.after?.visit ?? "") ? undefined : visit.after,
      })),
    travel: day.travel && { seconds: day.travel.seconds.filter(stays).map((row) => row.filter(stays)) },
  };
}

/** A visit and those that start together with it, none of which is made alone. */
export function withPartners(day: Day, visit: string): Set<string> {
  const group = new Set([visit]);
  for (const member of group) {
    for (const { id, togetherWith } of day.visits) {
      if (togetherWith === member) group.add(id);
      if (id === member && togetherWith) group.add(togetherWith);
    }
  }
  return group;
}
