import type { Account, Schema } from "../core/types";
import type { Seen } from "./news";
import type { OwnRound, Unsent } from "./types";

export interface KeptDay {
  rounds: OwnRound[];
  /** Why there may be none. */
  absent?: boolean;
  seen: Seen;
  readAt: number;
  keepUntil: number;
}

/** All that a phone keeps. It is one record, so that it has one owner and each change of it is whole. */
export interface Kept {
  account: Account;
  days: Record<string, KeptDay>;
  /** Hours and counts alone, so it names no patient. */
  ahead?: { from: string; days: Schema<"DayAhead">[] };
  unsent: Unsent[];
  /** How many reports have been answered, by which a tab tells that a round was read before the last of them. */
  answered: number;
}

type Edit = (kept: Kept | undefined) => Kept | undefined;

const NAME = "homerounds";

/** The record in IndexedDB, which every tab shares; or in memory, where the browser refuses to store it. */
export class Store {
  kept: Kept | undefined;
  inMemory = false;
  private readonly tabs = new BroadcastChannel(NAME);

  constructor(onChangeElsewhere: () => void) {
    this.tabs.onmessage = () => void this.read().then(onChangeElsewhere);
  }

  async read(): Promise<void> {
    if (!this.inMemory) this.kept = await transact().catch(() => this.kept);
  }

  async change(edit: Edit): Promise<void> {
    try {
      this.kept = this.inMemory ? edit(this.kept) : await transact(edit);
    } catch {
      this.inMemory = true;
      this.kept = edit(this.kept);
    }
    // What was stored before the browser began to refuse would go stale, and never be cleared.
    if (this.inMemory) await transact(() => undefined).catch(() => undefined);
    this.tabs.postMessage("changed");
  }
}

export function hasExpired({ days, unsent }: Kept): boolean {
  return [...Object.values(days), ...unsent.filter(({ name }) => name !== undefined)].some(isOver);
}

/** Forgets the days that are over. A report of one must still be sent, so it loses only its texts. */
export function expire(kept: Kept): Kept {
  kept.days = Object.fromEntries(Object.entries(kept.days).filter(([, day]) => !isOver(day)));
  for (const unsent of kept.unsent.filter(isOver)) {
    delete unsent.name;
    delete unsent.report.note;
  }
  return kept;
}

export function isOver({ keepUntil }: { keepUntil: number }): boolean {
  return keepUntil <= Date.now();
}

/** Reads the record and, given an edit, replaces it. It ends when that is on the disk. */
async function transact(edit?: Edit): Promise<Kept | undefined> {
  // A phone's browser may drop a connection while it sleeps, so none is held.
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(NAME);
    opening.onupgradeneeded = () => opening.result.createObjectStore(NAME);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(new Error(opening.error?.message));
  });
  return new Promise<Kept | undefined>((resolve, reject) => {
    const transaction = database.transaction(NAME, edit ? "readwrite" : "readonly", { durability: "strict" });
    const records = transaction.objectStore(NAME);
    const reading = records.get(NAME);
    let kept: Kept | undefined;
    reading.onsuccess = () => {
      kept = reading.result as Kept | undefined;
      if (!edit) return;
      kept = edit(kept);
      if (kept) records.put(kept, NAME);
      else records.clear();
    };
    transaction.oncomplete = () => resolve(kept);
    transaction.onabort = () => reject(new Error(transaction.error?.message));
  }).finally(() => database.close());
}
