import { html, nothing, type TemplateResult } from "lit";

const LEAST_PIXELS = 5;
const TIP_PIXELS = 300;

/** Follows a mouse or a finger from a press until it is lifted. Escape gives up. */
export class Gesture {
  /** Where it is, once it has moved. */
  pointer: { x: number; y: number } | undefined;
  private readonly listening = new AbortController();

  constructor(press: PointerEvent, onMove: (x: number, y: number) => void, onEnd: (dropped: boolean) => void) {
    const options = { signal: this.listening.signal };
    const end = (dropped: boolean) => {
      this.dispose();
      onEnd(dropped);
    };
    const follow = ({ clientX: x, clientY: y }: PointerEvent) => {
      if (!this.pointer && Math.hypot(x - press.clientX, y - press.clientY) < LEAST_PIXELS) return;
      this.pointer = { x, y };
      onMove(x, y);
    };
    const escape = ({ key }: KeyboardEvent) => {
      if (key === "Escape") end(false);
    };
    addEventListener("pointermove", follow, options);
    addEventListener("pointerup", () => end(true), options);
    addEventListener("pointercancel", () => end(false), options);
    addEventListener("keydown", escape, options);
  }

  /** Aborted once it is over. */
  get signal(): AbortSignal {
    return this.listening.signal;
  }

  /** Beside the pointer, once that has moved. */
  tip(content: () => TemplateResult): TemplateResult | typeof nothing {
    if (!this.pointer) return nothing;
    const { x, y } = this.pointer;
    const place = `left:${Math.min(x + 14, innerWidth - TIP_PIXELS)}px;bottom:${innerHeight - y + 14}px`;
    return html`<div class="drag-tip" .style=${place}>${content()}</div>`;
  }

  dispose(): void {
    this.listening.abort();
  }
}
