import { clock, nameOf } from "../core/format";
import { t } from "../words/words";
import type { OwnRound } from "./types";

interface Booking {
  /** A break has none. */
  name?: string;
  time: string;
  /** Its details have changed since. What they were is not kept, since they hold a door code. */
  altered?: boolean;
}

/** The stops that a caregiver is taken to know of. */
export type Seen = Map<string, Booking>;

export function seenOf(rounds: OwnRound[]): Seen {
  return new Map(stopsOf(rounds).map(({ key, name, time }) => [key, { name, time }]));
}

/** What the caregiver knows of, now that other rounds have taken the place of those before. */
export function stillSeen(seen: Seen | undefined, before: OwnRound[], now: OwnRound[]): Seen {
  // A first round is news in itself, and needs no list.
  if (!seen?.size) return seenOf(now);
  const withAccess = ![...before, ...now].some((round) => round.accessWithheld ?? round.absent);
  const details = (rounds: OwnRound[]) =>
    new Map(
      stopsOf(rounds).map(({ key, visit, partners }) => [
        key,
        JSON.stringify([visit?.address, visit?.service, visit?.notes, withAccess && visit?.access, partners]),
      ]),
    );
  const [old, fresh] = [details(before), details(now)];
  const differs = (key: string) => old.has(key) && fresh.has(key) && old.get(key) !== fresh.get(key);
  return new Map([...seen].map(([key, booking]) => [key, differs(key) ? { ...booking, altered: true } : booking]));
}

/** What sets a caregiver's rounds apart from the ones that they last saw, a sentence each. */
export function news(seen: Seen, rounds: OwnRound[]): string[] {
  const now = seenOf(rounds);
  // A visit that was begun has its real time in the next plan, which is no news to whoever made it.
  const begun = new Set(stopsOf(rounds).flatMap((stop) => (stop.begun ? stop.key : [])));
  const gone = [...seen].filter(([key]) => !now.has(key));
  return [
    ...gone.map(([, { name }]) => t("mine.gone", { visit: name ?? t("stop.break") })),
    ...[...now].flatMap(([key, { name, time }]) => {
      const [before, visit] = [seen.get(key), name ?? t("stop.break")];
      if (!before) return t("change.added", { visit, to: time });
      return [
        ...(before.time === time || begun.has(key)
          ? []
          : [t("change.retimed", { visit, from: before.time, to: time })]),
        ...(before.altered ? [t("phone.altered", { visit })] : []),
      ];
    }),
  ];
}

function stopsOf(rounds: OwnRound[]) {
  return rounds.flatMap(({ day, route, partners, reports }) => {
    let breaks = 0;
    return route.stops
      .filter(({ kind }) => kind === "visit" || kind === "break")
      .map(({ kind, place, start }) => {
        const visit = kind === "visit" ? day.visits.find(({ id }) => id === place) : undefined;
        return {
          key: JSON.stringify([day.centre.id, kind === "break" ? breaks++ : place]),
          name: visit && nameOf(visit),
          time: clock(start),
          visit,
          partners: visit && partners[place],
          begun: visit && ["started", "done"].includes(reports[place]?.state ?? ""),
        };
      });
  });
}
