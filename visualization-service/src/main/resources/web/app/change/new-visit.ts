import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { api, getAll } from "../core/api";
import { valueOf } from "../core/dialog";
import { addDays, nameOf } from "../core/format";
import { newId } from "../core/ids";
import { Task } from "../core/task";
import type { Day, Schema, Service, Visit } from "../core/types";
import { LocationPicker } from "../map/location-picker";
import { Form } from "../registers/form";
import { ACCESS, type Field, NOTES, PHONE, PRIORITY, type Values, WINDOW } from "../registers/fields";
import { t } from "../words/words";

type Patient = Schema<"Patient">;

const STRANGER: Field[] = [
  { key: "name", label: "field.name", kind: "text", required: true },
  { key: "address", label: "field.address", kind: "text" },
  PHONE,
  ACCESS,
];
const SERVICE: Field = { key: "service", label: "field.service", kind: "one", from: "services" };
const MINUTES: Field = { key: "minutes", label: "field.minutes", kind: "number", required: true };
const CARE: Field[] = [
  ...WINDOW,
  PRIORITY,
  { key: "secondService", label: "field.secondService", kind: "one", from: "services" },
  NOTES,
];

/** The form for one more visit, to a patient of the register or to anyone else. */
export class NewVisit {
  private readonly id = newId("added");
  private readonly task = new Task();
  private readonly values: Values = { minutes: 30, priority: "critical" };
  private readonly picker: LocationPicker;
  private patients: Patient[] = [];
  private patient: Patient | undefined;
  private service: Service | undefined;

  constructor(
    private readonly day: Day,
    private readonly services: Service[],
  ) {
    this.picker = new LocationPicker(day.centre.location, undefined);
    this.task.run(async () => {
      this.patients = await getAll<Patient>(api`/centres/${day.centre.id}/patients`);
    });
  }

  render(): TemplateResult {
    const form = new Form({ services: this.services }, []);
    const service = this.services.find(({ id }) => id === this.values.service);
    if (service && service !== this.service) this.values.minutes = service.minutes;
    this.service = service;
    const choose = (event: Event) =>
      this.task.run(() => {
        this.patient = this.patients.find(({ id }) => id === valueOf(event));
        return Promise.resolve();
      });
    return html`${this.task.alert()}
      <div class="fields">
        <label class="name"
          >${t("replan.patient")}<select @change=${choose}>
            <option value="">${t("replan.stranger")}</option>
            ${this.patients.map((patient) => html`<option value=${patient.id}>${nameOf(patient)}</option>`)}
          </select></label
        >
        ${form.fields(this.patient ? [] : STRANGER, this.values)}
      </div>
      <div class="fields">
        ${form.fields([SERVICE], this.values)}${keyed(service, form.fields([MINUTES], this.values))}${form.fields(CARE, this.values)}
      </div>
      ${this.patient?.location ? "" : this.picker.render(this.address())}`;
  }

  /** As a day lists it. A window with one end is open at the other. */
  visit(): Visit {
    const { values, patient, day } = this;
    const working = (ids: string[] | undefined) =>
      ids?.filter((id) => day.caregivers.some((caregiver) => caregiver.id === id));
    const earliestStart = (values.earliestStart ?? "00:00") as string;
    const latest = (values.latestStart ?? "23:59") as string;
    const latestStart = latest < earliestStart ? `${addDays(day.date, 1)}T${latest}` : latest;
    return {
      id: this.id,
      patient: patient?.id,
      name: patient ? nameOf(patient) : (values.name as string | undefined),
      address: this.address(),
      area: patient?.area,
      location: patient?.location ?? this.picker.location,
      minutes: values.minutes as number,
      skills: this.service?.skills,
      service: this.service && nameOf(this.service),
      notes: [patient?.notes, values.notes as string | undefined].filter(Boolean).join("\n") || undefined,
      access: (patient ?? values).access as string | undefined,
      phone: (patient ?? values).phone as string | undefined,
      windows: (values.earliestStart ?? values.latestStart) ? [{ earliestStart, latestStart }] : undefined,
      priority: values.priority as Visit["priority"],
      preferredCaregivers: working(patient?.preferredCaregivers),
      refusedCaregivers: working(patient?.refusedCaregivers),
      preferredLanguages: patient?.preferredLanguages,
      preferredGender: patient?.preferredGender,
    };
  }

  /** What a second caregiver does at the same moment. */
  partner(): Visit | undefined {
    const service = this.services.find(({ id }) => id === this.values.secondService);
    return (
      service && {
        ...this.visit(),
        id: `${this.id}-2`,
        service: nameOf(service),
        skills: service.skills,
        togetherWith: this.id,
      }
    );
  }

  dispose(): void {
    this.picker.dispose();
  }

  private address(): string | undefined {
    return this.patient ? this.patient.address : (this.values.address as string | undefined);
  }
}
