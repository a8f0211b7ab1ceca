import { visitsOf } from "../core/format";
import type { Basis, Day, Pin, Plan } from "../core/types";
import type { DayFeed } from "../live/day-feed";
import { type Absence, type Facts, isReported } from "../live/progress";

const NO_FACTS: Facts = { absent: [], pins: [] };

/** What the next plan starts from: the day's facts, as the unpublished plan in hand would change them. */
export class Grounds {
  readonly facts: Facts;
  /** The plan whose past and routes are built on. */
  readonly from: Plan | undefined;
  readonly absent: Absence[];
  readonly pins: Pin[];
  /** What is done or under way by then stays. */
  readonly now: string | undefined;
  /** With a report, the past is certain. */
  readonly mayStartAfresh: boolean;

  constructor(
    private readonly feed: DayFeed,
    private readonly day: Day,
    draft: Plan | undefined,
  ) {
    const { published, progress } = feed;
    const facts = (this.facts = progress?.facts ?? NO_FACTS);
    const overtaken = Date.parse(progress?.published?.publishedAt ?? "") > Date.parse(draft?.requestedAt ?? "");
    // A draft that knows no past would pass off its own morning as what has happened.
    this.from = overtaken || ((feed.live || facts.now) && !draft?.now) ? (published ?? draft) : (draft ?? published);

    const stands = ({ id }: { id: string }) => !draft?.settles?.includes(id);
    const absent = new Set([
      ...(draft?.absent ?? []),
      ...facts.absent.filter(stands).map(({ caregiver }) => caregiver),
    ]);
    this.absent = [...absent]
      .filter((caregiver) => isIn(day.caregivers, caregiver))
      .map((id) => facts.absent.find(({ caregiver }) => caregiver === id) ?? { caregiver: id, from: draft?.now });
    const pins = [...(draft?.pins ?? []), ...facts.pins.filter(stands)];
    this.pins = [...new Map(pins.map(({ visit, caregiver, start }) => [visit, { visit, caregiver, start }])).values()]
      .filter(({ visit, caregiver }) => isIn(day.visits, visit) && isIn(day.caregivers, caregiver))
      .filter(({ caregiver }) => !absent.has(caregiver));

    this.now = feed.clockFor(this.from) ?? this.from?.now;
    this.mayStartAfresh = !progress?.visits.some(isReported);
  }

  /** The request for a plan on these grounds, with some of them changed. */
  basis(changed: Pick<Basis, "absent" | "pins" | "now" | "missed" | "afresh"> = {}): Basis {
    const { facts, feed, day } = this;
    const absent = changed.absent ?? this.absent.map(({ caregiver }) => caregiver);
    const pins = changed.pins ?? this.pins;
    // Replanning moves little, so someone who was ticked by mistake gets their round back only from the published plan.
    const mistaken = this.absent.some(
      ({ caregiver }) => !absent.includes(caregiver) && !feed.published?.absent?.includes(caregiver),
    );
    const from = mistaken ? (feed.published ?? this.from) : this.from;
    const known = [...facts.pins, ...(from?.pins ?? [])];
    const back = facts.absent
      .map(({ caregiver }) => caregiver)
      .filter((id) => isIn(day.caregivers, id) && !absent.includes(id));
    const unpin = known
      .map(({ visit }) => visit)
      .filter((id) => isIn(day.visits, id) && !pins.some(({ visit }) => visit === id));
    const isOwn =
      absent.some((id) => !facts.absent.some(({ caregiver }) => caregiver === id)) ||
      pins.some((pin) => !has(facts.pins, pin));
    const isPlain = !Object.keys(changed).length && !isOwn && !back.length && !unpin.length;
    // The server starts from the facts by itself.
    if (isPlain && (from === feed.published || !from?.now)) return {};
    return {
      basedOn: from?.id,
      now: changed.afresh ? undefined : this.now,
      ...changed,
      missed: [...new Set([...(changed.missed ?? []), ...(from === this.from ? [] : this.missedInDraft())])],
      absent,
      // A pin that is stated is refused once it has become impossible, where a standing one just ends.
      pins: pins.every((pin) => has(known, pin)) ? undefined : pins,
      back,
      unpin,
    };
  }

  /** What the draft does not count as made, though its time in the published plan had come. */
  private missedInDraft(): string[] {
    const { from, feed, day } = this;
    // A break may be kept at the door of a visit that was missed.
    const kept = new Set(
      from?.routes
        ?.flatMap(({ stops, keptStops }) => stops.slice(0, keptStops))
        .filter(({ kind }) => kind === "visit")
        .map(({ place }) => place),
    );
    return (feed.published?.routes ?? [])
      .flatMap(visitsOf)
      .filter(({ place, start }) => Date.parse(start) < Date.parse(from?.now ?? "") && !kept.has(place))
      .map(({ place }) => place)
      .filter((id) => isIn(day.visits, id) && !isReported(feed.standings.get(id)));
  }
}

export function has(pins: Pin[], pin: Pin): boolean {
  return pins.some(
    ({ visit, caregiver, start }) => visit === pin.visit && caregiver === pin.caregiver && start === pin.start,
  );
}

function isIn(list: { id: string }[], wanted: string): boolean {
  return list.some(({ id }) => id === wanted);
}
