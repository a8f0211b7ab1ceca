import { html, nothing, type TemplateResult } from "lit";
import { api, get } from "../core/api";
import { Poll } from "../core/poll";
import { redraw } from "../core/redraw";
import type { Page } from "../core/types";
import { alertsOf, isOver, type Progress, type Standing } from "../live/progress";
import { t } from "../words/words";

const POLL_MILLIS = 10_000;
const ALERTS = ["uncovered", "not-made", "overdue", "will-be-late"] as const;

type Finding = { alerts: Standing[]; registers: boolean } | "unknown";

/** What each centre's own page would raise, which the board's figures cannot show. */
export class Attention {
  private readonly findings = new Map<string, Finding>();
  private versions = new Map<string, string>();
  /** The centres that have yet to be asked, one at a time, so that a long board does not flood the server. */
  private readonly due = new Set<string>();
  private readonly poll = new Poll(POLL_MILLIS, () => this.ask([...this.versions.keys()]));
  private asking = false;

  constructor(private readonly date: string) {}

  /** Takes each centre that has a list, with a text that changes when its list or published plan does. */
  follow(versions: (readonly [centre: string, version: string])[]): void {
    const changed = versions.filter(([centre, version]) => this.versions.get(centre) !== version);
    this.versions = new Map(versions);
    void this.ask(changed.map(([centre]) => centre));
  }

  isUrgent(centre: string): boolean {
    const finding = this.findings.get(centre);
    return typeof finding === "object" && finding.alerts.length > 0;
  }

  isNeeded(centre: string): boolean {
    const finding = this.findings.get(centre);
    return finding === "unknown" || this.isUrgent(centre) || !!finding?.registers;
  }

  badges(centre: string): TemplateResult | string {
    const finding = this.findings.get(centre);
    if (!finding) return this.versions.has(centre) ? "…" : "–";
    if (finding === "unknown") return html`<span class="badge warn">${t("board.alert.unknown")}</span>`;
    if (!this.isNeeded(centre)) return "–";
    const badge = (kind: (typeof ALERTS)[number]) => {
      const count = finding.alerts.filter(({ alert }) => alert === kind).length;
      return count ? html`<span class="badge bad">${t(`board.alert.${kind}`, { count })}</span> ` : nothing;
    };
    return html`${ALERTS.map(badge)}${finding.registers ? html`<span class="badge warn">${t("board.alert.registers")}</span>` : nothing}`;
  }

  dispose(): void {
    this.poll.dispose();
    this.due.clear();
  }

  private async ask(centres: string[]): Promise<void> {
    centres.forEach((centre) => this.due.add(centre));
    if (this.asking) return;
    this.asking = true;
    for (const centre of this.due) {
      this.due.delete(centre);
      this.findings.set(centre, await this.find(centre).catch(() => "unknown" as const));
      redraw();
    }
    this.asking = false;
  }

  private async find(centre: string): Promise<Finding> {
    const address = api`/centres/${centre}/days/${this.date}`;
    const progress = await get<Progress>(`${address}/progress`);
    const { alerts } = alertsOf(progress);
    // The lateness of a day that is over is no news, but care that was not given still is.
    if (isOver(this.date, progress))
      return { alerts: alerts.filter(({ alert }) => alert === "uncovered" || alert === "not-made"), registers: false };
    return { alerts, registers: (await get<Page<unknown>>(`${address}/differences`)).items.length > 0 };
  }
}
