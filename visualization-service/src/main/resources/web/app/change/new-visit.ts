import { html, type TemplateResult } from "lit";
import { api, getAll } from "../core/api";
import { valueOf } from "../core/dialog";
import { addDays, nameOf } from "../core/format";
import { Task } from "../core/task";
import type { Day, Entry, Location, Service, Visit } from "../core/types";
import { LocationPicker } from "../map/location-picker";
import { Form } from "../registers/form";
import { type Field, PRIORITY, type Values, WINDOW } from "../registers/registers";
import { t } from "../words/words";

interface Patient extends Entry {
  address?: string;
  area?: string;
  location?: Location;
  preferredCaregivers?: string[];
  refusedCaregivers?: string[];
  preferredLanguages?: string[];
  preferredGender?: string;
}

const STRANGER: Field[] = [
  { key: "name", label: "field.name", kind: "text", required: true },
  { key: "address", label: "field.address", kind: "text" },
];
const CARE: Field[] = [
  { key: "service", label: "field.service", kind: "one", from: "services" },
  { key: "minutes", label: "field.minutes", kind: "number", required: true },
  ...WINDOW,
  PRIORITY,
  { key: "secondService", label: "field.secondService", kind: "one", from: "services" },
];

/** The form for one more visit, to a patient of the register or to anyone else. */
export class NewVisit {
  private readonly id = `added-${crypto.getRandomValues(new Uint32Array(1)).join()}`;
  private readonly task = new Task();
  private readonly values: Values = { minutes: 30, priority: "critical" };
  private readonly picker: LocationPicker;
  private patients: Patient[] = [];
  private patient: Patient | undefined;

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
    const form = new Form({ skills: [], services: this.services, vehicles: [], caregivers: [] }, []);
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
      <div class="fields">${form.fields(CARE, this.values)}</div>
      ${this.patient?.location ? "" : this.picker.render(this.address())}`;
  }

  /** As a day lists it. A window with one end is open at the other. */
  visit(): Visit & Record<string, unknown> {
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
      minutes: values.minutes,
      skills: this.services.find(({ id }) => id === values.service)?.skills,
      windows: (values.earliestStart ?? values.latestStart) ? [{ earliestStart, latestStart }] : undefined,
      priority: values.priority,
      preferredCaregivers: working(patient?.preferredCaregivers),
      refusedCaregivers: working(patient?.refusedCaregivers),
      preferredLanguages: patient?.preferredLanguages,
      preferredGender: patient?.preferredGender,
    };
  }

  /** What a second caregiver does at the same moment. */
  partner(): Visit | undefined {
    const service = this.services.find(({ id }) => id === this.values.secondService);
    return service && { ...this.visit(), id: `${this.id}-2`, skills: service.skills, togetherWith: this.id };
  }

  dispose(): void {
    this.picker.dispose();
  }

  private address(): string | undefined {
    return this.patient ? this.patient.address : (this.values.address as string | undefined);
  }
}
