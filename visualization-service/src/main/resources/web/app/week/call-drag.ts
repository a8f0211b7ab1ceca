import { html, type nothing, type TemplateResult } from "lit";
import { nameOf } from "../core/format";
import { Gesture } from "../core/gesture";
import { redraw } from "../core/redraw";
import { t } from "../words/words";
import type { Call } from "./roster";
import { dayName } from "./span";

/** A movable visit on its way to another day. The days that can take it light up. */
export class CallDrag {
  private readonly gesture: Gesture;
  private over: string | undefined;

  constructor(
    private readonly call: Call,
    press: PointerEvent,
    onEnd: (to: string | undefined) => void,
  ) {
    this.gesture = new Gesture(
      press,
      (x, y) => {
        this.over = document.elementFromPoint(x, y)?.closest<HTMLElement>("[data-date]")?.dataset.date;
        light(call.movesTo ?? [], this.target);
        redraw();
      },
      (dropped) => {
        this.dispose();
        onEnd(dropped ? this.target : undefined);
      },
    );
  }

  render(): TemplateResult | typeof nothing {
    const { call, target } = this;
    const days = (call.movesTo ?? []).map(dayName).join(", ");
    return this.gesture.tip(
      () => html`<b>${nameOf(call)}</b>${target ? `${t("week.moveTo")} ${dayName(target)}` : t("week.drop", { days })}`,
    );
  }

  dispose(): void {
    this.gesture.dispose();
    light([], undefined);
  }

  private get target(): string | undefined {
    return this.call.movesTo?.find((date) => date === this.over);
  }
}

/** Past the templates, since drawing a large week anew for each move of the pointer would lag. */
function light(dates: string[], target: string | undefined): void {
  for (const cell of document.querySelectorAll<HTMLElement>("[data-date]")) {
    cell.classList.toggle("takes", dates.includes(cell.dataset.date ?? ""));
    cell.classList.toggle("target", cell.dataset.date === target);
  }
}
