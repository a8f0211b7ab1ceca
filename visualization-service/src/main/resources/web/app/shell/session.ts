import { html, nothing, type TemplateResult } from "lit";
import { api, call, Problem } from "../core/api";
import { redraw, type View } from "../core/redraw";
import type { Account } from "../core/types";
import { Phone } from "../rounds/phone";
import { t } from "../words/words";

/**
 * What the page knows of the session, which it cannot read: whose it is ("known"), or that it must be ended as soon as
 * there is a signal ("leaving"). The gateway removes this cookie whenever someone signs in.
 */
const COOKIE = "homerounds_session";
const COOKIE_SECONDS = 30 * 86_400;
const PATIENCE_MILLIS = 3000;
const RETRY_MILLIS = 10_000;

/** Who is signed in, even with no signal, and signing out. */
export class Session {
  readonly phone = new Phone(() =>
    this.end(
      html`<p>${t("session.elsewhere")}</p>
        <button class="primary" @click=${signIn}>${t("signIn")}</button>`,
    ),
  );
  ended = false;

  constructor(private readonly onEnded: (farewell: View) => void) {
    if (location.search) history.replaceState(null, "", `/${location.hash}`);
  }

  async open(): Promise<Account | undefined> {
    if (isNoted("leaving")) {
      await this.leave();
      return undefined;
    }
    const keeper = (await this.phone.stored())?.account;
    const known = isNoted("known") ? keeper : undefined;
    const account = await me(known && PATIENCE_MILLIS).catch((error: unknown) => {
      if (!known) throw error;
      // A planner's screens are of no use without the server.
      return { ...known, roles: ["caregiver"], posts: [] };
    });
    if (this.ended) return undefined;
    if (isNoted("leaving")) return this.open();
    await this.phone.adopt(account);
    note("known");
    // Without the worker, as over plain HTTP, all works but opening the page with no signal.
    keepPage(account.roles.includes("caregiver")).catch(() => undefined);
    return account;
  }

  async signOut(): Promise<void> {
    const count = (await this.phone.stored())?.unsent.length;
    if (count && !confirm(t("session.unsent", { count }))) return;
    note("leaving");
    await this.leave();
  }

  /** Tells of another account's reports, which this one's signing in has cleared. */
  notice(): TemplateResult | typeof nothing {
    const dismiss = () => {
      this.phone.lost = undefined;
      redraw();
    };
    if (!this.phone.lost) return nothing;
    return html`<div class="notice bad lost" role="alert">
      ${t("session.lost", this.phone.lost)}<button @click=${dismiss}>${t("close")}</button>
    </div>`;
  }

  private async leave(): Promise<void> {
    this.end(html`<p class="loading" role="status">${t("loading")}</p>`);
    await this.phone.clear();
    while (isNoted("leaving")) {
      const status = await me(RETRY_MILLIS).then(
        () => 200,
        (error: unknown) => (error instanceof Problem ? error.status : 0),
      );
      if (status === 401 || !isNoted("leaving")) break;
      if (status) {
        location.assign("/sign-out");
        return;
      }
      this.end(html`<p role="status">${t("session.ended")} ${t("session.ending")}</p>`);
      await new Promise((again) => {
        addEventListener("online", again, { once: true });
        setTimeout(again, RETRY_MILLIS);
      });
    }
    // The session has run out by itself. To end it now would end the next one instead.
    if (isNoted("leaving")) note("");
    signIn();
  }

  private end(farewell: TemplateResult): void {
    this.ended = true;
    this.onEnded({ render: () => html`<div class="empty">${farewell}</div>` });
  }
}

/** The query has the service worker wait for the server, however long it takes. */
export function signIn(): void {
  location.assign(`/?sign-in${location.hash}`);
}

async function me(patience: number | undefined): Promise<Account> {
  return (await call<Account>("GET", api`/me`, undefined, {}, patience ? AbortSignal.timeout(patience) : undefined))
    .value;
}

function note(state: "known" | "leaving" | ""): void {
  document.cookie = `${COOKIE}=${state}; path=/; max-age=${COOKIE_SECONDS}; samesite=lax`;
}

function isNoted(state: "known" | "leaving"): boolean {
  return document.cookie.split("; ").includes(`${COOKIE}=${state}`);
}

async function keepPage(wanted: boolean): Promise<void> {
  if (wanted) {
    await (await navigator.serviceWorker.register("/service-worker.js")).update();
  } else {
    await (await navigator.serviceWorker.getRegistration())?.unregister();
    await Promise.all((await caches.keys()).map((name) => caches.delete(name)));
  }
}
