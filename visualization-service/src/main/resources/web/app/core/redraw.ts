import { render, type TemplateResult } from "lit";
import type { Hit } from "../search/hits";

/** A part of the page with state of its own. After changing that state, it calls {@link redraw}. */
export interface View {
  render(): TemplateResult;
  /** Whether closing it would lose something. */
  hasUnsaved?(): boolean;
  /** What the page's search finds in it, in place of the day's stored list. */
  find?(typed: string): Hit[];
  dispose?(): void;
}

let draw: () => void = () => undefined;
let due = false;

export function mount(host: HTMLElement, page: () => TemplateResult): void {
  draw = () => render(page(), host);
  redraw();
}

/** Draws the page once, however often it is asked to in one turn. */
export function redraw(): void {
  if (!due) {
    due = true;
    queueMicrotask(() => {
      due = false;
      draw();
    });
  }
}
