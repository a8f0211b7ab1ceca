import { html, nothing, type TemplateResult } from "lit";
import { nameOf, windows } from "../core/format";
import { paint } from "../map/colours";
import { t } from "../words/words";
import type { Grouping, Scene, Selection } from "./scene";
import { visitDetails } from "./visit-details";

/** The day before planning: the map's key, and the patient picked on it. */
export function listPanel(
  scene: Scene,
  selection: Selection,
  grouping: Grouping,
  group: (by: Grouping) => void,
): TemplateResult {
  const visit = selection.visit === undefined ? undefined : scene.visit(selection.visit);
  return html`<section>
      <h2>${t("group.by")}</h2>
      <div class="switch">
        ${(["area", "service"] as const).map((by) => html`<button aria-pressed=${by === grouping} @click=${() => group(by)}>${t(`group.${by}`)}</button>`)}
      </div>
      <ul class="key">
        ${scene.groups(grouping).map(([name, visits], index) => html`<li .style=${paint(index)}><i class="swatch"></i><span>${name}</span>${visits.length}</li>`)}
      </ul>
    </section>
    ${
      visit
        ? html`<section>
            <h2>${nameOf(visit)}</h2>
            <p>${[visit.address, windows(visit.windows)].filter(Boolean).join(" · ")}</p>
            ${visitDetails(scene, visit)}
          </section>`
        : nothing
    }`;
}

/** The visits that have an address but no certain place. */
export function unplacedPanel(scene: Scene, locate: (visit: string) => void): TemplateResult | typeof nothing {
  const unplaced = scene.day.visits.filter(({ location }) => !location);
  if (!unplaced.length) return nothing;
  return html`<section>
    <h2>${t("unplaced", { count: unplaced.length })}</h2>
    <ul class="choices">
      ${unplaced.map(
        (visit) =>
          html`<li>
            <button @click=${() => locate(visit.id)}><b>${nameOf(visit)}</b><span>${visit.address}</span></button>
          </li>`,
      )}
    </ul>
  </section>`;
}
