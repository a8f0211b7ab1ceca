import { html, nothing, type TemplateResult } from "lit";
import { api, get } from "../core/api";
import { closeDialog, dialog } from "../core/dialog";
import { nameOf } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Day, Plan, Warning } from "../core/types";
import type { DayState } from "../day/day-state";
import type { Scene } from "../day/scene";
import { standingInWords } from "../live/standing";
import { phraseFor, t } from "../words/words";
import { brokenRuleInWords } from "./broken-rules";
import { changeInWords } from "./changes-panel";

/** The many changes to another's plan are one warning, and must not push the others out of sight. */
const MOST_UNFOLDED = 5;
/** The gravest first. */
const KINDS = [
  "critical",
  "absence",
  "replaces",
  "report",
  "past",
  "unreported",
  "list",
  "registers",
  "pin",
  "broken-rule",
];

/** Every warning that stands against publishing a plan. Going on confirms these, and no others. */
export class PublishDialog implements View {
  private readonly task = new Task();
  /** The keys that were on show before, once the server has found more. */
  private seen: ReadonlySet<string> | undefined;

  constructor(
    private readonly state: DayState,
    private names: Scene,
    private readonly plan: Plan,
    private warnings: Warning[],
    private readonly onClose: () => void,
  ) {
    this.task.run(() => this.learnNames());
  }

  render(): TemplateResult {
    const kinds = [...new Set([...KINDS, ...this.warnings.map(({ kind }) => kind)])];
    const showTheirs = () => {
      this.state.show(this.state.feed.published);
      closeDialog();
    };
    const content = html`<div class="body warnings" tabindex="0">
        ${this.seen ? html`<p class="notice bad" role="alert">${t("warnings.more")}</p>` : nothing}
        ${kinds.map((kind) => this.group(kind))}
      </div>
      <footer>
        ${this.warnings.some(({ kind }) => kind === "replaces") ? html`<button class="aside" @click=${showTheirs}>${t("news.show")}</button>` : nothing}
        ${this.task.alert()}
        <button ?disabled=${this.task.busy} @click=${this.confirm}>${t("warnings.confirm")}</button>
        <button class="primary" autofocus @click=${closeDialog}>${t("warnings.cancel")}</button>
      </footer>`;
    return dialog(t("warnings"), "narrow", this.onClose, content);
  }

  private readonly confirm = (event: MouseEvent): void => {
    // The second click of a double click would confirm what the first has only just brought up.
    if (event.detail > 1) return;
    const keys = this.warnings.map(({ key }) => key);
    this.task.run(async () => {
      const standing = await this.state.publish(this.plan, keys);
      if (!standing.length) {
        closeDialog();
        return;
      }
      this.seen = new Set(keys);
      this.warnings = standing;
      document.querySelector("dialog .body")?.scrollTo(0, 0);
      await this.learnNames();
    });
  };

  /** A warning may be about someone who is only in the list, or only in the published plan. */
  private async learnNames(): Promise<void> {
    const { published, stored } = this.state.feed;
    if (stored) this.names = this.names.knowing(stored.value);
    if (published && this.state.isOutdated(published))
      this.names = this.names.knowing(await get<Day>(api`/plans/${published.id}/day`));
  }

  private group(kind: string): TemplateResult | typeof nothing {
    const own = this.warnings.filter((warning) => warning.kind === kind);
    if (!own.length) return nothing;
    const lines = new Map(
      own.flatMap((warning) =>
        this.inWords(warning).map((line) => [line, this.seen?.has(warning.key) === false] as const),
      ),
    );
    const items = [...lines]
      .toSorted(([, a], [, b]) => Number(b) - Number(a))
      .map(
        ([line, isNew]) =>
          html`<li>${line} ${isNew ? html`<span class="badge bad">${t("warnings.new")}</span>` : nothing}</li>`,
      );
    const rest = kind === "replaces" ? items.splice(MOST_UNFOLDED) : [];
    const by = [...new Set(own.map((warning) => warning.by ?? t("news.someone")))].join(", ");
    return html`<section>
      <h3>
        ${kind === "replaces" ? t("warning.replaces", { by }) : (phraseFor(`warning.${kind}`) ?? t("warning.other"))}
      </h3>
      <ul>
        ${items}
      </ul>
      ${
        rest.length
          ? html`<details>
              <summary>${t("warnings.rest", { count: rest.length })}</summary>
              <ul>
                ${rest}
              </ul>
            </details>`
          : nothing
      }
    </section>`;
  }

  /** The server's sentence is English, and names people by id. */
  private inWords({ kind, visit, name, caregiver, changes, message }: Warning): string[] {
    const { names } = this;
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
