import { html, type TemplateResult } from "lit";
import { closeDialog, dialog } from "../core/dialog";
import { nameOf } from "../core/format";
import type { View } from "../core/redraw";
import { Task } from "../core/task";
import type { Visit } from "../core/types";
import { LocationPicker } from "../map/location-picker";
import { t } from "../words/words";
import type { DayState } from "./day-state";

/** Lets the planner confirm or correct where one visit is. */
export class LocateDialog implements View {
  private readonly task = new Task();
  private readonly picker: LocationPicker;

  constructor(
    private readonly state: DayState,
    private readonly visit: Visit,
    private readonly onClose: () => void,
  ) {
    this.picker = new LocationPicker(state.centre.location, undefined);
    if (visit.address) this.picker.find(visit.address);
  }

  render(): TemplateResult {
    const content = html`<div class="body">
        <p>${this.visit.address}</p>
        ${this.picker.render(this.visit.address)} ${this.task.alert()}
      </div>
      <footer>
        <button class="primary" ?disabled=${!this.picker.location || this.task.busy} @click=${() => this.save()}>
          ${t("location.confirm")}
        </button>
      </footer>`;
    return dialog(nameOf(this.visit), "narrow", this.onClose, content);
  }

  dispose(): void {
    this.picker.dispose();
  }

  private save(): void {
    const { location } = this.picker;
    this.task.run(async () => {
      // Set in the list as it stands, so that nobody else's change is in its way.
      await this.state.refresh();
      const { stored } = this.state;
      if (stored) {
        const visits = stored.value.visits.map((visit) =>
          visit.id === this.visit.id ? { ...visit, location } : visit,
        );
        await this.state.save({ ...stored.value, visits }, stored.tag);
      }
      closeDialog();
    });
  }
}
