import { html, type TemplateResult } from "lit";
import { t } from "../words/words";
import { type Preset, PRESETS } from "./types";

/** The presets, each with what it aims for. */
export function presetChoices(legend: string, chosen: Preset, choose: (preset: Preset) => void): TemplateResult {
  return html`<fieldset class="presets">
    <legend>${legend}</legend>
    ${PRESETS.map(
      (each) =>
        html`<label>
          <input type="radio" name="preset" .checked=${each === chosen} @change=${() => choose(each)} />
          <span><b>${t(`preset.${each}`)}</b><small>${t(`preset.${each}.note`)}</small></span>
        </label>`,
    )}
  </fieldset>`;
}
