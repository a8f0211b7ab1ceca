import { clock, nameOf, windows } from "../core/format";
import { matcher } from "../core/text";
import type { Scene, Selection } from "../day/scene";
import { t } from "../words/words";

/** One answer of a search. */
export interface Hit {
  title: string;
  note: string;
  /** Whether it needs the planner: a visit that nobody makes. */
  bad?: boolean;
  open: () => void;
}

/** The caregivers and visits of a day that the typed words name, with where the plan has put them. */
export function hitsIn(scene: Scene, typed: string, select: (selection: Selection) => void): Hit[] {
  const matches = matcher(typed);
  const bookings = new Map(
    scene.routes.flatMap(({ caregiver }) =>
      scene.stopsOf(caregiver).map(({ place, start }) => [place, { caregiver, start }] as const),
    ),
  );
  const caregivers = scene.day.caregivers
    .filter((caregiver) => matches(nameOf(caregiver)))
    .map(({ id, shift }) => ({
      title: scene.caregiverName(id),
      note: parted(
        t("search.caregiver"),
        `${clock(shift.start)}–${clock(shift.end)}`,
        scene.planned && t("visits", { count: scene.stopsOf(id).length }),
      ),
      open: () => select({ caregiver: id }),
    }));
  const visits = scene.day.visits
    .filter((visit) => matches(nameOf(visit), visit.address, visit.area, visit.service, visit.phone, visit.patient))
    .map((visit) => {
      const booking = bookings.get(visit.id);
      const bad = scene.planned && !booking;
      const when = booking
        ? `${clock(booking.start)} · ${scene.caregiverName(booking.caregiver)}`
        : windows(visit.windows);
      return {
        title: nameOf(visit),
        note: parted(bad && t("search.nobody"), when, scene.serviceOf(visit), visit.address),
        bad,
        open: () => select({ caregiver: booking?.caregiver, visit: visit.id }),
      };
    });
  // "Patient 1" must come before "Patient 12", and a name before an address.
  const rank = ({ title }: Hit) => (matches(title) ? title.length : 1000);
  return [...caregivers, ...visits].sort((a, b) => rank(a) - rank(b));
}

export function parted(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}
