/** A number that the user set, such as the size of a pane. It outlasts the page. */
export class Remembered {
  private readonly key: string;
  private current: number | undefined;

  constructor(name: string) {
    this.key = `homerounds.${name}`;
    const stored = Number.parseFloat(localStorage.getItem(this.key) ?? "");
    this.current = Number.isFinite(stored) ? stored : undefined;
  }

  get value(): number | undefined {
    return this.current;
  }

  set value(value: number | undefined) {
    this.current = value;
    localStorage.setItem(this.key, String(value));
  }
}
