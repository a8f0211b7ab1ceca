import { api, get } from "../core/api";
import { nameOf } from "../core/format";
import type { Day, Plan, Warning } from "../core/types";
import type { DayState } from "../day/day-state";
import type { Scene } from "../day/scene";
import { standingInWords } from "../live/standing";
import { breachInWords } from "../week/breaches";
import { t } from "../words/words";
import { brokenRuleInWords } from "./broken-rules";
import { changeInWords } from "./changes-panel";
import { KINDS, type Publisher } from "./warnings-dialog";

/** Publishes one plan of a day, and words its warnings. */
export class DayPublisher implements Publisher {
  constructor(
    private readonly state: DayState,
    private names: Scene,
    private readonly plan: Plan,
  ) {}

  publish(confirm: string[]): Promise<Warning[]> {
    return this.state.publish(this.plan, confirm);
  }

  showPublished(): void {
    this.state.show(this.state.feed.published);
  }

  /** A warning may be about someone who is only in the list, or only in the published plan. */
  async prepare(): Promise<void> {
    const { published, stored } = this.state.feed;
    if (stored) this.names = this.names.knowing(stored.value);
    if (published && this.state.isOutdated(published))
      this.names = this.names.knowing(await get<Day>(api`/plans/${published.id}/day`));
  }

  /** The server's sentence is English, and names people by id. */
  inWords({ kind, breach, visit, name, caregiver, changes, message }: Warning): string[] {
    const { names } = this;
    if (breach) return [`${name ?? names.caregiverName(breach.caregiver)}: ${breachInWords(breach)}`];
    if (kind === "replaces")
      return changes?.length ? changes.map((change) => changeInWords(names, change)) : [t("warning.replaces.facts")];
    if (kind === "broken-rule") {
      const rules = this.plan.brokenRules?.filter((rule) => rule.visit === visit && rule.caregiver === caregiver);
      if (rules?.length) return rules.map((rule) => brokenRuleInWords(names, rule));
    }
    const known = visit === undefined ? undefined : names.visit(visit);
    const parts = [
      known && (name ?? nameOf(known)),
      known?.service,
      caregiver && (known ? names.caregiverName(caregiver) : (name ?? names.caregiverName(caregiver))),
      kind === "report" && standingInWords(this.state.feed.standings.get(visit ?? "")),
    ].filter(Boolean);
    return [parts.length && KINDS.includes(kind) ? parts.join(" · ") : message];
  }
}
