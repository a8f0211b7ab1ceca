import { html, nothing, type TemplateResult } from "lit";
import { nameOf } from "../core/format";
import type { Entry, Schema } from "../core/types";
import { type Catalogues, describe } from "../registers/choices";
import type { Values } from "../registers/fields";
import { type Register, type RegisterName, REGISTERS } from "../registers/registers";
import { t } from "../words/words";

export type Change = Omit<Schema<"EntryChange">, "register" | "before" | "after"> & {
  register: RegisterName;
  before?: Entry & Values;
  after: Entry & Values;
};

const MOST_SHOWN = 300;
/** What takes care away comes first. */
const OUTCOMES = ["retired", "restored", "changed", "added"] as const;
const TONES = { retired: "bad", restored: "warn", changed: "warn", added: "good" };
const ORDER: RegisterName[] = ["patients", "caregivers", "services", "skills", "vehicles", "holidays"];

/** What an import does to each register, entry by entry. */
export function changeLists(changes: Change[], catalogues: Catalogues): TemplateResult[] {
  return OUTCOMES.flatMap((outcome) =>
    ORDER.flatMap((register) => {
      const own = changes.filter((change) => change.outcome === outcome && change.register === register);
      if (!own.length) return [];
      return html`<details class="entries" ?open=${outcome !== "added"}>
        <summary>
          <span class="badge ${TONES[outcome]}">${t(`import.${outcome}`, { count: own.length })}</span>
          ${t(`tab.${register}`)}
        </summary>
        <table>
          <tbody>
            ${own.slice(0, MOST_SHOWN).map(
              (change) =>
                html`<tr>
                  <th scope="row">${nameOf(change.after)}</th>
                  <td>${lines(change, catalogues)}</td>
                </tr>`,
            )}
          </tbody>
        </table>
        ${own.length > MOST_SHOWN ? html`<p class="hint">${t("import.more", { count: own.length - MOST_SHOWN })}</p>` : nothing}
      </details>`;
    }),
  );
}

function lines({ register, outcome, before, after }: Change, catalogues: Catalogues): TemplateResult[] {
  const { fields, more = [], columns }: Register = REGISTERS[register];
  if (!before || outcome === "retired") {
    const shown = fields.filter(({ key }) => columns.includes(key));
    return shown.map((field) => html`<div>${describe(field, after[field.key], catalogues)}</div>`);
  }
  const differing = Object.keys({ ...before, ...after }).filter(
    (key) => key !== "retired" && JSON.stringify(before[key]) !== JSON.stringify(after[key]),
  );
  return differing.map((key) => {
    const field = [...fields, ...more].find((known) => known.key === key);
    const [from, to] = [before, after].map((entry) => (field ? describe(field, entry[key], catalogues) : ""));
    const label = field ? t(field.label) : t(key === "location" ? "field.location" : "register.more");
    return from === to
      ? html`<div>${t("import.differs", { field: label })}</div>`
      : html`<div>${label}: <del>${from}</del> → <ins>${to === "" ? "–" : to}</ins></div>`;
  });
}
