import { html, nothing, type TemplateResult } from "lit";
import { t } from "../words/words";
import { faultInWords, Problem } from "./api";
import { redraw } from "./redraw";

const MOST_FAULTS_SHOWN = 8;

/** Runs a view's calls, and keeps whether one is under way and how the last went. */
export class Task {
  problem: Problem | undefined;
  private running = 0;
  private again: (() => void) | undefined;

  get busy(): boolean {
    return this.running > 0;
  }

  run(work: () => Promise<unknown>): void {
    this.running++;
    this.problem = undefined;
    this.again = () => this.run(work);
    redraw();
    work()
      .catch((error: unknown) => {
        this.problem = error instanceof Problem ? error : new Problem(500, String(error));
      })
      .finally(() => {
        this.running--;
        redraw();
      });
  }

  /** The last failure, if there was one, with what can be done about it. */
  alert(): TemplateResult | typeof nothing {
    const problem = this.problem;
    if (!problem) return nothing;
    const faults = problem.faults.length > 1 ? problem.faults.slice(0, MOST_FAULTS_SHOWN) : [];
    return html`<div class="notice bad" role="alert">
      <div>
        ${problem.message}
        ${
          faults.length
            ? html`<ul>
                ${faults.map((fault) => html`<li>${faultInWords(fault)}</li>`)}
              </ul>`
            : nothing
        }
      </div>
      ${problem.status === 401 ? html`<a href="/" target="_blank">${t("signIn")}</a>` : nothing}
      ${[0, 401, 429].includes(problem.status) || problem.status >= 500 ? html`<button type="button" @click=${this.again}>${t("retry")}</button>` : nothing}
    </div>`;
  }

  /** What stands in for content that has not come. */
  placeholder(): TemplateResult {
    return html`<div class="empty">
      ${this.problem ? this.alert() : html`<p class="loading" role="status">${t("loading")}</p>`}
    </div>`;
  }
}
