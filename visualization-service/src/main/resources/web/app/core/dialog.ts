import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { t } from "../words/words";
import { icon } from "./icons";

/** A modal dialog. The browser keeps the focus inside it, closes it on Escape and then gives the focus back. */
export function dialog(
  title: string,
  size: "narrow" | "wide",
  onClose: () => void,
  content: TemplateResult,
  mayLeave: () => boolean = () => true,
): TemplateResult {
  const leave = (event: Event) => {
    // A file chooser that is dismissed sends a cancel of its own.
    if (event.type === "cancel" && event.target !== event.currentTarget) return;
    if (mayLeave()) closeDialog();
    else event.preventDefault();
  };
  return html`<dialog class=${size} aria-label=${title} ${ref(show)} @cancel=${leave} @close=${onClose}>
    <header>
      <h2>${title}</h2>
      <button type="button" class="quiet" aria-label=${t("close")} @click=${leave}>${icon("close")}</button>
    </header>
    ${content}
  </dialog>`;
}

export function closeDialog(): void {
  document.querySelector("dialog")?.close();
}

/** The value of the field that an event came from. */
export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

function show(element: Element | undefined): void {
  // The element is not in the document until this drawing ends.
  if (element instanceof HTMLDialogElement) queueMicrotask(() => element.showModal());
}
