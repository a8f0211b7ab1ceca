import { html, type TemplateResult } from "lit";
import { redraw } from "../core/redraw";
import { Remembered } from "../core/remembered";
import { t } from "../words/words";

/** The timeline's share of the height, in percent. Beyond these, the other pane has all of it. */
const [LEAST, USUAL, MOST] = [12, 58, 88];
const KEY_STEPS: Record<string, number | undefined> = { ArrowUp: 8, ArrowDown: -8, Home: 100, End: -100 };

/** How the map and the timeline share the height. */
export class Panes {
  /** With none set, the timeline takes what it needs, up to its usual share. */
  private readonly share = new Remembered("timeline");

  get view(): "timeline" | "both" | "map" {
    const { value = USUAL } = this.share;
    return value > MOST ? "timeline" : value < LEAST ? "map" : "both";
  }

  get style(): string {
    return `--timeline:${this.share.value === undefined ? `fit-content(${USUAL}%)` : `${this.share.value}%`}`;
  }

  switches(): TemplateResult {
    const shares = [
      ["timeline", 100],
      ["both", undefined],
      ["map", 0],
    ] as const;
    return html`<div class="switch views" role="group" aria-label=${t("view")}>
      ${shares.map(([view, share]) => html`<button aria-pressed=${view === this.view} @click=${() => this.set(share)}>${t(`view.${view}`)}</button>`)}
    </div>`;
  }

  divider(): TemplateResult {
    const { value = USUAL } = this.share;
    const move = ({ currentTarget, pointerId, clientY }: PointerEvent) => {
      const handle = currentTarget as HTMLElement;
      const stage = handle.parentElement?.getBoundingClientRect();
      if (stage && handle.hasPointerCapture(pointerId)) this.set((100 * (stage.bottom - clientY)) / stage.height);
    };
    const press = (event: KeyboardEvent) => {
      const step = KEY_STEPS[event.key];
      if (!step) return;
      event.preventDefault();
      this.set(value + step);
    };
    return html`<div
      class="divider"
      role="separator"
      tabindex="0"
      aria-label=${t("view.divider")}
      title=${t("view.divider")}
      aria-valuenow=${value}
      @pointerdown=${({ currentTarget, pointerId }: PointerEvent) => (currentTarget as HTMLElement).setPointerCapture(pointerId)}
      @pointermove=${move}
      @keydown=${press}
    ></div>`;
  }

  private set(share: number | undefined): void {
    this.share.value = share && Math.round(Math.min(100, Math.max(0, share)));
    redraw();
  }
}
