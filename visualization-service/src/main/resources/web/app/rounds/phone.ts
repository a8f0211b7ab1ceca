import { api, call, Problem } from "../core/api";
import { addDays, nameOf, today } from "../core/format";
import { newUuid } from "../core/ids";
import { redraw } from "../core/redraw";
import type { Account, Page, Schema, Visit } from "../core/types";
import { t } from "../words/words";
import { expire, hasExpired, isOver, Store, type Kept, type KeptDay } from "./kept";
import { seenOf, stillSeen } from "./news";
import { MINUTE, withReports } from "./outcomes";
import type { OwnRound, Statement, Unsent } from "./types";

const RETRY_MILLIS = 10_000;
const PATIENCE_MILLIS = 15_000;
const AHEAD_MILLIS = 10 * MINUTE;
const HOUR = 60 * MINUTE;

/** A caregiver's rounds and reports. It keeps them, and exchanges them with the server whenever it can. */
export class Phone {
  /** Why the last exchange failed. */
  trouble: Problem | undefined;
  /** The unsent reports that were cleared because another account signed in. */
  lost: { user: string; count: number } | undefined;
  /** Names the days on show, which are read each minute. */
  watching: () => string[] = () => [];

  private readonly store = new Store(() => this.check());
  private owner: Account | undefined;
  /** Days that are over. They can be looked at, but are not kept. */
  private past: Kept["days"] = {};
  private exchanging = false;
  private asked = 0;
  private lastExchange = 0;
  private aheadReadAt = 0;

  constructor(private readonly onSignedOutElsewhere: () => void) {
    addEventListener("online", this.exchange);
    addEventListener("offline", this.exchange);
    // The plan may have changed while the phone was in a pocket.
    document.addEventListener("visibilitychange", this.exchange);
    setInterval(() => {
      const stale = !document.hidden && Math.abs(Date.now() - this.lastExchange) >= MINUTE;
      if (stale || this.trouble || this.waiting.length || (this.kept && hasExpired(this.kept))) this.exchange();
    }, RETRY_MILLIS);
  }

  get unsent(): Unsent[] {
    return this.kept?.unsent ?? [];
  }

  get waiting(): Unsent[] {
    return this.unsent.filter(({ refused }) => !refused);
  }

  get ahead(): Kept["ahead"] {
    return this.kept?.ahead;
  }

  get keepsNothing(): boolean {
    return this.store.inMemory;
  }

  /** What the browser holds, whoever it is for. */
  async stored(): Promise<Kept | undefined> {
    await this.store.read();
    if (this.store.kept && hasExpired(this.store.kept)) await this.store.change((kept) => kept && expire(kept));
    return this.store.kept;
  }

  /** Clears what was kept for any other account, and starts to keep this one's rounds, if it is a caregiver's. */
  async adopt(account: Account): Promise<void> {
    const isCaregiver = account.roles.includes("caregiver");
    await this.store.change((kept) => {
      if (isCaregiver && kept && isSame(kept.account, account)) return { ...kept, account };
      if (kept?.unsent.length) this.lost = { user: kept.account.user, count: kept.unsent.length };
      return isCaregiver ? { account, days: {}, unsent: [], answered: 0 } : undefined;
    });
    this.owner = isCaregiver ? account : undefined;
    this.exchange();
  }

  async clear(): Promise<void> {
    this.owner = undefined;
    this.past = {};
    await this.store.change(() => undefined);
  }

  /** A day as last read, with the reports that are on their way. */
  day(date: string): KeptDay | undefined {
    const kept = this.kept?.days[date];
    const day = kept && !isOver(kept) ? kept : this.past[date];
    return day && { ...day, rounds: day.rounds.map((round) => withReports(round, this.unsent)) };
  }

  async report({ day, plan, keepUntil }: OwnRound, visit: Visit, statements: Statement[]): Promise<void> {
    const until = Date.parse(keepUntil);
    const reports = statements.map((statement) => ({
      centre: day.centre.id,
      date: day.date,
      report: { ...statement, id: newUuid(), visit: visit.id, plan },
      name: nameOf(visit),
      // One that is made after the day needs a while to be sent with its note.
      keepUntil: until > Date.now() ? until : Date.now() + HOUR,
    }));
    await this.change((kept) => kept.unsent.push(...reports));
    this.exchange();
  }

  async acknowledgeNews(date: string, rounds: OwnRound[]): Promise<void> {
    await this.change((kept) => {
      const day = kept.days[date] ?? this.past[date];
      if (day) day.seen = seenOf(rounds);
    });
  }

  async dismiss({ report }: Unsent): Promise<void> {
    await this.change((kept) => (kept.unsent = kept.unsent.filter((other) => other.report.id !== report.id)));
  }

  /** Sends what is waiting, and then reads the days on show. Asked for meanwhile, it goes round again. */
  readonly exchange = (): void => {
    const asked = ++this.asked;
    if (this.exchanging || !this.owner) return;
    this.exchanging = true;
    this.lastExchange = Date.now();
    redraw();
    void this.sendAndRead().then((trouble) => {
      this.trouble = trouble;
      this.exchanging = false;
      redraw();
      if (this.asked > asked) this.exchange();
    });
  };

  private get kept(): Kept | undefined {
    const kept = this.store.kept;
    return kept && this.owner && isSame(kept.account, this.owner) ? kept : undefined;
  }

  private async sendAndRead(): Promise<Problem | undefined> {
    await this.stored();
    this.check();
    const trouble = await troubleOf(this.send());
    // A report that the server cannot take now must not keep a new plan from the caregiver.
    if (trouble?.status === 0 || trouble?.status === 401) return trouble;
    const unread = await troubleOf(Promise.all(this.watching().map((date) => this.read(date))));
    if (unread?.status === 403) await this.change((kept) => Object.assign(kept, { days: {}, ahead: undefined }));
    if (!unread && this.watching().length) void this.readAhead().catch(() => (this.aheadReadAt = 0));
    return unread ?? trouble;
  }

  /** Each report goes only once the one before is answered. Two tabs may send the same, which its id makes harmless. */
  private async send(): Promise<void> {
    for (let next = this.waiting[0]; next; next = this.waiting[0]) {
      const { centre, date, report } = next;
      const trouble = await troubleOf(this.call("POST", api`/centres/${centre}/days/${date}/reports`, report));
      if (trouble && !isFinal(trouble)) throw trouble;
      await this.change((kept) => {
        const sent = kept.unsent.find((unsent) => unsent.report.id === report.id);
        const day = kept.days[date] ?? this.past[date];
        if (!sent) return;
        kept.answered++;
        sent.refused = trouble?.status;
        if (trouble) return;
        kept.unsent = kept.unsent.filter((other) => other !== sent);
        if (day) day.rounds = day.rounds.map((round) => withReports(round, [sent]));
      });
    }
  }

  private async read(date: string): Promise<void> {
    const answered = this.kept?.answered;
    const { items: rounds, absent } = await this.call<{ items: OwnRound[]; absent?: boolean }>(
      "GET",
      api`/me/rounds/${date}`,
    );
    await this.change((kept) => {
      if (kept.answered !== answered) {
        // Another tab has had a report answered, which these rounds may not hold.
        this.asked++;
        return;
      }
      const before = kept.days[date] ?? this.past[date];
      const ends = rounds.map(({ keepUntil }) => Date.parse(keepUntil));
      const day = {
        rounds,
        absent,
        seen: stillSeen(before?.seen, before?.rounds ?? [], rounds),
        readAt: Date.now(),
        // A round that was withdrawn leaves its names among the news.
        keepUntil: ends.length ? Math.max(...ends) : (before?.keepUntil ?? Date.parse(date) + 48 * HOUR),
      };
      kept.days[date] = day;
      if (isOver(day)) this.past[date] = day;
      expire(kept);
    });
  }

  /** Seldom, and with nothing waiting for it: today's round matters more. */
  private async readAhead(): Promise<void> {
    if (Math.abs(Date.now() - this.aheadReadAt) < AHEAD_MILLIS) return;
    this.aheadReadAt = Date.now();
    const from = addDays(today(), 1);
    const { items } = await this.call<Page<Schema<"DayAhead">>>("GET", api`/me/weeks/${from}`);
    await this.change((kept) => (kept.ahead = { from, days: items }));
  }

  private async call<T>(method: string, address: string, body?: unknown): Promise<T> {
    if (!this.owner) throw new Problem(401, t("error.signedOut"));
    // Another tab may have signed in as someone else, and the gateway then refuses.
    const headers = { "X-Account": new URLSearchParams({ user: this.owner.user }).toString() };
    return (await call<T>(method, address, body, headers, AbortSignal.timeout(PATIENCE_MILLIS))).value;
  }

  private async change(edit: (kept: Kept) => unknown): Promise<void> {
    await this.store.change((kept) => {
      if (kept && this.owner && isSame(kept.account, this.owner)) edit(kept);
      return kept;
    });
    this.check();
  }

  private check(): void {
    if (this.owner && !this.kept) {
      this.owner = undefined;
      this.past = {};
      this.onSignedOutElsewhere();
    }
    redraw();
  }
}

function isSame(one: Account, other: Account): boolean {
  return one.tenant === other.tenant && one.user === other.user;
}

function isFinal({ status }: Problem): boolean {
  return status >= 400 && status < 500 && ![401, 408, 429].includes(status);
}

function troubleOf(work: Promise<unknown>): Promise<Problem | undefined> {
  return work.then(
    () => undefined,
    // An answer may also break off halfway.
    (error: unknown) => (error instanceof Problem ? error : new Problem(0, t("error.offline"))),
  );
}
