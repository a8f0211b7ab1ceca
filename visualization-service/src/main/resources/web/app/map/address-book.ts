import { api, post } from "../core/api";
import { Task } from "../core/task";
import type { Day, Location, Schema } from "../core/types";

/** A remote geocoder may answer only once a second, and a call ends after two minutes. */
const ADDRESSES_A_CALL = 50;

export type Match = Schema<"Placement">;

export async function geocode(addresses: string[], near: Location | undefined): Promise<Match[]> {
  return (await post<{ results: Match[] }>(api`/geocodings`, { addresses, near })).results;
}

/** Finds the visits that have only an address, as planning will, so that the map can show them. */
export class AddressBook {
  readonly task = new Task();
  private readonly asked = new Map<string, Location | undefined>();

  /** The day with every certain match so far. */
  place(day: Day): Day {
    const visits = day.visits.map((visit) => ({
      ...visit,
      location: visit.location ?? this.asked.get(visit.address ?? ""),
    }));
    return { ...day, visits };
  }

  /** After each batch of answers it calls back, and is told whether to go on. */
  lookUp(day: Day, answered: () => boolean): void {
    const unknown = day.visits.flatMap(({ location, address }) =>
      location || !address || this.asked.has(address) ? [] : [address],
    );
    if (!unknown.length) return;
    this.task.run(async () => {
      const left = [...new Set(unknown)];
      do {
        const batch = left.splice(0, ADDRESSES_A_CALL);
        const matches = await geocode(batch, day.centre.location);
        batch.forEach((address, index) => {
          const match = matches[index];
          this.asked.set(address, match?.certain ? match.candidates[0]?.location : undefined);
        });
      } while (answered() && left.length);
    });
  }
}
