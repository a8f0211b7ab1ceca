import { html, nothing, type TemplateResult } from "lit";
import { api, call, put } from "../core/api";
import { difference, duration } from "../core/format";
import type { Schema, Service } from "../core/types";
import { t } from "../words/words";
import { bar } from "./charts";
import { figure, label } from "./figure";
import { Report, section } from "./report";

type Answer = Schema<"LengthFigures">;
type Length = Schema<"ServiceLength">;

/** How long services take against their planned length, with the correction that this calls for. */
export class LengthsReport extends Report<Answer> {
  private corrected: string | undefined;

  protected ask(): Promise<Answer> {
    return this.fetch("lengths");
  }

  protected show({ items }: Answer): TemplateResult {
    if (!items.length) return html`<p class="empty">${t("reports.noneTimed")}</p>`;
    const most = Math.max(...items.map((length) => Math.max(length.plannedSeconds, length.reportedSeconds)));
    const astray = (length: Length) => length.timed * Math.abs(length.reportedSeconds - length.plannedSeconds);
    return section(
      t("reports.realLengths"),
      this.csv("lengths"),
      html`${this.corrected ? html`<p class="notice good" role="status">${this.corrected}</p>` : nothing}
        <div class="scrolls">
          <table class="amounts">
            <thead>
              <tr>
                <th scope="col">${t("reports.by.service")}</th>
                <td></td>
                <th scope="col">${label("plannedLength")}</th>
                <th scope="col">${label("reportedLength")}</th>
                <th scope="col">${t("reports.difference")}</th>
                <th scope="col">${label("timed")}</th>
                <th scope="col">${t("reports.correction")}</th>
              </tr>
            </thead>
            <tbody>
              ${[...items].sort((one, other) => astray(other) - astray(one)).map((length) => this.row(length, most))}
            </tbody>
          </table>
        </div>
        <p class="hint">${t("reports.lengthsHint")} ${this.desk.admin ? nothing : t("reports.askAdmin")}</p>`,
    );
  }

  private row(length: Length, most: number): TemplateResult {
    const { service, plannedSeconds, reportedSeconds, timed } = length;
    const title = service || t("reports.noService");
    const filter = { service, plannedSeconds: String(plannedSeconds) };
    const lengths = { reportedLength: reportedSeconds / 60, plannedLength: plannedSeconds / 60 };
    return html`<tr>
      <th scope="row">${title}</th>
      <td class="charted">${bar(lengths, ["reportedLength"], most / 60, "plannedLength")}</td>
      <td>${duration(plannedSeconds)}</td>
      <td>${duration(reportedSeconds)}</td>
      <td>${difference(reportedSeconds - plannedSeconds)}</td>
      <td>${figure(this.desk, { timed }, "timed", { title, filter })}</td>
      <td>${this.offer(length)}</td>
    </tr>`;
  }

  private offer({ service, correction }: Length): TemplateResult | typeof nothing {
    if (!correction) return nothing;
    const { minutes } = correction;
    const words = t("reports.correct", { minutes });
    if (!this.desk.admin) return html`<span class="badge warn">${words}</span>`;
    const correct = async () => {
      const entry = api`/services/${correction.service}`;
      const { value, tag } = await call<Service>("GET", entry);
      await put(entry, { ...value, minutes }, tag);
      this.corrected = t("reports.corrected", { service, minutes, before: value.minutes });
      this.load();
    };
    return html`<button ?disabled=${this.task.busy} @click=${() => this.task.run(correct)}>${words}</button>`;
  }
}
