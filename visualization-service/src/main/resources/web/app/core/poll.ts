import { html, nothing, type TemplateResult } from "lit";
import { t } from "../words/words";
import { Problem } from "./api";
import { redraw } from "./redraw";

const PATIENCE_MILLIS = 15_000;
/** One lost answer is not worth a warning. */
const FAILURES_TOLD = 2;

/** Asks again and again while the tab is in sight, and at once when it comes back. */
export class Poll {
  private readonly ended = new AbortController();
  private timer: number | undefined;
  private asking = false;
  private failures = 0;
  private signedOut = false;

  constructor(
    private readonly millis: number,
    private readonly ask: () => Promise<unknown>,
  ) {
    document.addEventListener("visibilitychange", () => void this.turn(), { signal: this.ended.signal });
    this.timer = setTimeout(() => void this.turn(), millis);
  }

  /** Says so while what is on show may have fallen behind. */
  alert(): TemplateResult | typeof nothing {
    if (this.failures < FAILURES_TOLD) return nothing;
    return html`<p class="notice bad" role="alert">
      ${t(this.signedOut ? "live.signedOut" : "live.stale")}
      ${this.signedOut ? html`<a href="/" target="_blank">${t("signIn")}</a>` : nothing}
    </p>`;
  }

  dispose(): void {
    this.ended.abort();
    clearTimeout(this.timer);
  }

  private async turn(): Promise<void> {
    if (this.asking || this.ended.signal.aborted) return;
    clearTimeout(this.timer);
    if (document.hidden) return;
    this.asking = true;
    const before = this.failures;
    try {
      await Promise.race([this.ask(), new Promise((_, giveUp) => setTimeout(giveUp, PATIENCE_MILLIS))]);
      this.failures = 0;
    } catch (error) {
      this.failures++;
      this.signedOut = error instanceof Problem && error.status === 401;
    }
    if (this.failures !== before) redraw();
    this.asking = false;
    this.timer = setTimeout(() => void this.turn(), this.millis);
  }
}
