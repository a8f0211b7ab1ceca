/** Where the user is. It lives in the address, so that Back and bookmarks work. */
export interface Address {
  screen: string;
  centre?: string;
  date?: string;
  plan?: string;
  /** What a search found, to be shown when the screen opens. */
  visit?: string;
  caregiver?: string;
  entry?: string;
  /** The week's: "caregivers" or "patients", the id of one of them, how many weeks, and whether as sheets to print. */
  of?: string;
  who?: string;
  weeks?: string;
  paper?: string;
}

export function currentAddress(): Address {
  const [screen = "", query] = location.hash.replace(/^#\/?/, "").split("?");
  const values = new URLSearchParams(query);
  const date = values.get("date") ?? "";
  return {
    screen,
    centre: values.get("centre") ?? undefined,
    date: /^\d{4}-\d\d-\d\d$/.test(date) && !Number.isNaN(Date.parse(date)) ? date : undefined,
    plan: values.get("plan") ?? undefined,
    visit: values.get("visit") ?? undefined,
    caregiver: values.get("caregiver") ?? undefined,
    entry: values.get("entry") ?? undefined,
    of: values.get("of") ?? undefined,
    who: values.get("who") ?? undefined,
    weeks: values.get("weeks") ?? undefined,
    paper: values.get("paper") ?? undefined,
  };
}

export function link({ screen, ...rest }: Address): string {
  const given = Object.entries<string | undefined>(rest).filter(
    (pair): pair is [string, string] => pair[1] !== undefined,
  );
  return `#/${screen}?${new URLSearchParams(given).toString()}`;
}

/** Once shown, a find must not come back with a reload, nor follow to another day. */
export function forgetFind(): void {
  const { screen, centre, date, visit, caregiver, entry } = currentAddress();
  if (visit ?? caregiver ?? entry) history.replaceState(null, "", link({ screen, centre, date }));
}

export function go(change: Partial<Address>): void {
  location.hash = link({ ...currentAddress(), ...change });
}
