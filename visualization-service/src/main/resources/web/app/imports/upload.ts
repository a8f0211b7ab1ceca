import { html, nothing, type TemplateResult } from "lit";
import { post } from "../core/api";
import { valueOf } from "../core/dialog";
import type { Task } from "../core/task";
import type { Schema } from "../core/types";
import { t } from "../words/words";

export type Choices = Required<Omit<Schema<"ImportChoices">, "retire">> & { retire?: boolean };

const ENCODINGS = ["windows-1252", "windows-1254"] as const;

/** The files of an import and what the planner has said of them. The server keeps neither, so each call sends both. */
export class Upload {
  readonly choices: Choices = { columns: {}, sheets: {}, times: {}, shifts: {}, cells: [], needs: {}, places: {} };
  private files: File[] = [];
  private encoding = "";

  constructor(private readonly onChosen: () => void) {}

  send<T>(address: string, query: Record<string, string> = {}): Promise<T> {
    const form = new FormData();
    // A form's text has no stated encoding.
    const ascii = JSON.stringify(this.choices).replace(
      /[^ -~]/g,
      (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    form.append("choices", ascii);
    this.files.forEach((file) => form.append("file", file));
    return post<T>(`${address}?${new URLSearchParams({ ...query, encoding: this.encoding }).toString()}`, form);
  }

  chooser(task: Task, beside: TemplateResult): TemplateResult {
    const drop = (event: DragEvent) => {
      event.preventDefault();
      this.take([...(event.dataTransfer?.files ?? [])]);
    };
    const choose = (event: Event) => {
      const input = event.target as HTMLInputElement;
      this.take([...(input.files ?? [])]);
      // The same file, mended and chosen again, must count as a change.
      input.value = "";
    };
    const decode = (event: Event) => {
      this.encoding = valueOf(event);
      this.take(this.files);
    };
    return html`<label class="drop" @dragover=${(event: Event) => event.preventDefault()} @drop=${drop}>
        ${t("import.choose")}
        <input type="file" multiple accept=".xlsx,.ods,.csv,.tsv,.txt" @change=${choose} />
      </label>
      ${task.busy ? html`<p class="loading" role="status">${t("loading")}</p>` : task.alert()}
      <div class="row">
        ${beside}
        ${
          task.problem
            ? html`<label class="check">
                ${t("import.encoding")}
                <select @change=${decode}>
                  <option value=""></option>
                  ${ENCODINGS.map((name) => html`<option value=${name} ?selected=${name === this.encoding}>${t(`encoding.${name}`)}</option>`)}
                </select>
              </label>`
            : nothing
        }
      </div>`;
  }

  /** What was said of rows and sheets may not hold for other files. */
  private take(files: File[]): void {
    if (!files.length) return;
    this.files = files;
    Object.assign(this.choices, { cells: [], sheets: {}, retire: undefined });
    this.onChosen();
  }
}
