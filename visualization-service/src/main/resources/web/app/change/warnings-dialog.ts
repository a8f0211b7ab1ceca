import { html, nothing, type TemplateResult } from "lit";
import { Problem } from "../core/api";
import { closeDialog, dialog } from "../core/dialog";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Warning } from "../core/types";
import { phraseFor, t } from "../words/words";

/** The many changes to another's plan are one warning, and must not push the others out of sight. */
const MOST_UNFOLDED = 5;
/** The gravest first. */
export const KINDS = [
  "critical",
  "absence",
  "contract",
  "replaces",
  "report",
  "past",
  "unreported",
  "list",
  "registers",
  "pin",
  "broken-rule",
];

/** What is being published: a day's plan, or a week's. */
export interface Publisher {
  /** Returns every warning that stands if any is not confirmed, and else none. */
  publish(confirm: string[]): Promise<Warning[]>;
  inWords(warning: Warning): string[];
  /** Reads what {@link inWords} needs, whenever the warnings have changed. */
  prepare?(): Promise<void>;
  /** Turns to the plan that would be replaced. */
  showPublished?(): void;
}

/** The warnings with which publishing was refused, or none if it was done. */
export function warningsOf(publishing: Promise<unknown>): Promise<Warning[]> {
  return publishing.then(
    () => [],
    (error: unknown) => {
      if (error instanceof Problem && error.warnings.length) return error.warnings;
      throw error;
    },
  );
}

/** Every warning that stands against publishing. Going on confirms these, and no others. */
export class WarningsDialog implements View {
  private readonly task = new Task();
  /** The keys that were on show before, once the server has found more. */
  private seen: ReadonlySet<string> | undefined;

  constructor(
    private readonly publisher: Publisher,
    private warnings: Warning[],
    private readonly onClose: () => void,
  ) {
    this.task.run(async () => publisher.prepare?.());
  }

  render(): TemplateResult {
    const kinds = [...new Set([...KINDS, ...this.warnings.map(({ kind }) => kind)])];
    const hasTheirs =
      this.publisher.showPublished !== undefined && this.warnings.some(({ kind }) => kind === "replaces");
    const showTheirs = () => {
      this.publisher.showPublished?.();
      closeDialog();
    };
    const content = html`<div class="body warnings" tabindex="0">
        ${this.seen ? html`<p class="notice bad" role="alert">${t("warnings.more")}</p>` : nothing}
        ${kinds.map((kind) => this.group(kind))}
      </div>
      <footer>
        ${hasTheirs ? html`<button class="aside" @click=${showTheirs}>${t("news.show")}</button>` : nothing}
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
      const standing = await this.publisher.publish(keys);
      if (!standing.length) {
        closeDialog();
        return;
      }
      this.seen = new Set(keys);
      this.warnings = standing;
      document.querySelector("dialog .body")?.scrollTo(0, 0);
      await this.publisher.prepare?.();
    });
  };

  private group(kind: string): TemplateResult | typeof nothing {
    const own = this.warnings.filter((warning) => warning.kind === kind);
    if (!own.length) return nothing;
    const lines = new Map(
      own.flatMap((warning) =>
        this.publisher.inWords(warning).map((line) => [line, this.seen?.has(warning.key) === false] as const),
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
}
