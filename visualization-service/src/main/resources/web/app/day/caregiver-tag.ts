import { html, type TemplateResult } from "lit";
import { paint } from "../map/colours";
import type { Scene } from "./scene";

/** A caregiver's colour and initials, as the map shows them. It stands beside their name, and so is not read out. */
export function caregiverTag(scene: Scene, caregiver: string): TemplateResult {
  return html`<i
    class="tag"
    aria-hidden="true"
    data-tag=${scene.tagOf(caregiver)}
    .style=${paint(scene.colourOf(caregiver))}
  ></i>`;
}
