import { html, nothing, type TemplateResult } from "lit";
import { clock, nameOf } from "../core/format";
import type { Basis, Pin } from "../core/types";
import type { Scene } from "../day/scene";
import { t } from "../words/words";
import { type Grounds, has } from "./grounds";

/** What Plan will start from, each with the way to take it back. Doing so plans again at once. */
export function groundsPanel(
  grounds: Grounds,
  list: Scene,
  plan: ((basis: Basis) => void) | undefined,
): TemplateResult | typeof nothing {
  const { facts, absent, pins, now } = grounds;
  const absentIds = absent.map(({ caregiver }) => caregiver);
  const line = (words: string, published: boolean, undo?: { label: string; basis: Basis }) =>
    html`<li>
      <span>${words} ${published ? nothing : html`<span class="badge">${t("facts.unpublished")}</span>`}</span>
      ${undo && plan ? html`<button class="link" aria-label=${`${undo.label}: ${words}`} @click=${() => plan(undo.basis)}>${undo.label}</button>` : nothing}
    </li>`;
  const takeBack = (changed: Basis) => ({ label: t("facts.takeBack"), basis: grounds.basis(changed) });
  const pinInWords = ({ visit, caregiver, start }: Pin) =>
    t(start ? "facts.pinAt" : "facts.pin", {
      visit: nameOf(list.visit(visit)),
      name: list.caregiverName(caregiver),
      time: clock(start ?? ""),
    });
  const afresh = { label: t("facts.afresh"), basis: grounds.basis({ afresh: true }) };
  const lines = [
    ...(now
      ? [
          line(
            t(clock(now) === "00:00" ? "facts.steady" : "facts.past", { time: clock(now) }),
            true,
            grounds.mayStartAfresh ? afresh : undefined,
          ),
        ]
      : []),
    ...absent.map(({ caregiver, from }) =>
      line(
        t(from && clock(from) !== "00:00" ? "facts.absentFrom" : "facts.absent", {
          name: list.caregiverName(caregiver),
          time: clock(from ?? ""),
        }),
        facts.absent.some((fact) => fact.caregiver === caregiver),
        takeBack({ absent: absentIds.filter((id) => id !== caregiver) }),
      ),
    ),
    ...facts.absent
      .filter(
        ({ caregiver }) => !absentIds.includes(caregiver) && list.day.caregivers.some(({ id }) => id === caregiver),
      )
      .map(({ caregiver }) => line(t("facts.back", { name: list.caregiverName(caregiver) }), false)),
    ...pins.map((pin) =>
      line(pinInWords(pin), has(facts.pins, pin), takeBack({ pins: pins.filter((other) => other !== pin) })),
    ),
  ];
  if (!lines.length) return nothing;
  return html`<section class="facts">
    <h2>${t("facts")}</h2>
    <ul>
      ${lines}
    </ul>
  </section>`;
}
