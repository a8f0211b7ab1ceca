import { clock, nameOf } from "../core/format";
import { t } from "../words/words";
import type { Round } from "./round";

/** What sets a caregiver's rounds apart from the ones that they last saw, a sentence each. */
export function news(seen: Round[], now: Round[]): string[] {
  const [before, after] = [bookings(seen), bookings(now)];
  const gone = [...before].filter(([key]) => !after.has(key));
  return [
    ...gone.map(([, { visit }]) => t("mine.gone", { visit })),
    ...[...after].flatMap(([key, { visit, time }]) => {
      const from = before.get(key)?.time;
      if (from === time) return [];
      return from ? t("change.retimed", { visit, from, to: time }) : t("change.added", { visit, to: time });
    }),
  ];
}

function bookings(rounds: Round[]): Map<string, { visit: string; time: string }> {
  return new Map(
    rounds.flatMap(({ day, route }) => {
      let breaks = 0;
      return route.stops
        .filter(({ kind }) => kind === "visit" || kind === "break")
        .map(({ kind, place, start }) => {
          const visit =
            kind === "break" ? t("stop.break") : nameOf(day.visits.find(({ id }) => id === place) ?? { id: place });
          return [
            JSON.stringify([day.centre.id, kind === "break" ? breaks++ : place]),
            { visit, time: clock(start) },
          ] as const;
        });
    }),
  );
}
