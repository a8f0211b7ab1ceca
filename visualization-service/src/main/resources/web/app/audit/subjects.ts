import { api, getAll } from "../core/api";
import { longDate, nameOf } from "../core/format";
import type { Centre, Entry } from "../core/types";
import { routes } from "../words/routes";
import { language } from "../words/words";

const ROOT = api``;
const PEOPLE = ["patients", "caregivers"];

/** The fewest blanks first, so that "/figures/export" is not taken for an id. */
const PATTERNS = Object.entries<readonly [string, string]>(routes)
  .map(([route, [en, tr]]) => ({
    pattern: new RegExp(`^${ROOT}${route.replace(/{(\w+)}/g, "(?<$1>[^/]+)")}$`),
    blanks: route.split("{").length,
    phrase: language === "tr" ? tr : en,
  }))
  .sort((a, b) => a.blanks - b.blanks);

/** Puts the trail's paths into words. The trail holds ids alone, so an erased patient has no name here. */
export class Subjects {
  /** By path. */
  private readonly names = new Map<string, string>();
  private readonly known = new Set<string>();

  constructor(private readonly centres: Centre[]) {
    centres.forEach((centre) => this.names.set(`/centres/${centre.id}`, nameOf(centre)));
  }

  /** Reads whole registers, since reading one patient would itself be noted against that patient. */
  async learn(centres: (string | undefined)[]): Promise<void> {
    for (const { id } of this.centres.filter(({ id }) => centres.includes(id) && !this.known.has(id))) {
      const read = async (register: string, retired: boolean) => {
        for (const entry of await getAll<Entry>(api`/centres/${id}/${register}?retired=${String(retired)}`)) {
          this.names.set(`/centres/${id}/${register}/${entry.id}`, nameOf(entry));
        }
      };
      await Promise.all(PEOPLE.flatMap((register) => [read(register, false), read(register, true)]));
      this.known.add(id);
    }
  }

  /** The centre of the person that a path names. */
  homeOf(path: string): string | undefined {
    return /\/centres\/([^/]+)\/(?:patients|caregivers)\/./.exec(path)?.[1];
  }

  describe(path: string): { what: string; centre: string } {
    const { pattern, phrase = path } = PATTERNS.find(({ pattern }) => pattern.test(path)) ?? {};
    const parts: Partial<Record<string, string>> = pattern?.exec(path)?.groups ?? {};
    const { centre = "", id = "" } = parts;
    const name = this.names.get(path.slice(ROOT.length).split("/").slice(0, 5).join("/")) ?? id;
    const value = (blank: string) => {
      const text = parts[blank] ?? "";
      return blank === "name" ? name : /^\d{4}-\d\d-\d\d$/.test(text) && Date.parse(text) ? longDate(text) : text;
    };
    return {
      what: pattern ? phrase.replace(/{(\w+)}/g, (_, blank: string) => value(blank)) : path,
      centre: this.names.get(`/centres/${centre}`) ?? centre,
    };
  }

  /** What can be searched for by name. Namesakes are told apart by their ids. */
  choices(): Map<string, string> {
    const counts = new Map<string, number>();
    this.names.forEach((name) => counts.set(name, (counts.get(name) ?? 0) + 1));
    return new Map(
      [...this.names].map(([path, name]) => [
        counts.get(name) === 1 ? name : `${name} (${path.split("/").at(-1) ?? ""})`,
        path,
      ]),
    );
  }
}
