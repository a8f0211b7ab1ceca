import { changeInWords } from "../change/changes-panel";
import { KINDS, type Publisher } from "../change/warnings-dialog";
import { nameOf } from "../core/format";
import type { Warning } from "../core/types";
import { inOwnWords } from "../words/faults";
import { t } from "../words/words";
import { breachInWords } from "./breaches";
import { dayName } from "./span";
import type { WeekState } from "./week-state";

/** Publishes the plans that were on show when it was made, and words their warnings. */
export class WeekPublisher implements Publisher {
  private readonly plans: string[];

  constructor(private readonly state: WeekState) {
    this.plans = state.drafts;
  }

  publish(confirm: string[]): Promise<Warning[]> {
    return this.state.publish(this.plans, confirm);
  }

  inWords({ kind, date, visit, name, caregiver, changes, breach, message }: Warning): string[] {
    const { roster } = this.state;
    const names = {
      caregiverName: (id: string) => roster?.caregiverName(id) ?? id,
      visit: (id: string) => roster?.call(id, date) ?? { id, name: id === visit ? name : undefined, minutes: 0 },
    };
    if (breach) return [`${names.caregiverName(breach.caregiver)}: ${breachInWords(breach)}`];
    const dated = (line: string) => (date ? `${dayName(date)} · ${line}` : line);
    if (kind === "replaces")
      return (changes?.length ? changes.map((one) => changeInWords(names, one)) : [t("warning.replaces.facts")]).map(
        dated,
      );
    const parts = [
      visit && (name ?? nameOf(names.visit(visit))),
      visit && roster?.call(visit, date)?.service,
      caregiver && ((visit ? undefined : name) ?? names.caregiverName(caregiver)),
    ].filter(Boolean);
    return [dated(parts.length && KINDS.includes(kind) ? parts.join(" · ") : inOwnWords(message))];
  }
}
