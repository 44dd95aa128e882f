import { button, element } from "./page";
import { forget, load, ownNames, store, textPrefix } from "./storage";

export interface Entry {
  group: string;
  name: string;
  text: string;
}

/** From build.mjs. */
declare const SAMPLES: Entry[];

const own = "Your texts";
const currentKey = "tkt.current";

const welcome: Entry = {
  group: "Tutorial",
  name: "Welcome",
  text: `# Type a formula on a line, and its verdict appears.
(p -> q) -> (q -> r) -> p -> r
p -> (p -> q) -> q

# Click this hint to insert a proof, or try Actions on its line.
theorem s : (p -> q -> r) -> (p -> q) -> p -> r
`,
};

const idOf = ({ group, name }: Entry): string => `${group}/${name}`;

/** The texts to choose from. Only the user's own are ever written to: the first edit of any other makes a copy. */
export class Shelf {
  private readonly picker = element("picker", HTMLSelectElement);
  private current = welcome;
  private linked: Entry[] = [];

  constructor(private readonly show: (text: string) => void) {
    this.picker.addEventListener("change", () => {
      this.open(this.find(this.picker.value) ?? welcome);
    });
    // Another tab has changed something.
    addEventListener("storage", ({ key, newValue }) => {
      if (this.current.group === own && key === textPrefix + this.current.name && newValue !== null) show(newValue);
      if (key?.startsWith(textPrefix)) this.list();
    });
  }

  get name(): string {
    return this.current.name;
  }

  /** Shows what the last visit did. */
  resume(): void {
    this.current = this.find(load(currentKey)) ?? welcome;
    this.show(this.current.text);
    this.list();
  }

  openLink(text: string): void {
    this.current = { group: "Shared with you", name: "From a link", text };
    this.linked = [this.current];
    this.show(text);
    this.list();
  }

  add(name: string, text: string): void {
    this.open(this.keep(name, text));
  }

  edited(text: string): void {
    if (this.current.group === own) store(textPrefix + this.current.name, text);
    else this.choose(this.keep(this.current.name, text));
  }

  remove(): void {
    if (!confirm(`Delete ${this.current.name}?`)) return;
    forget(textPrefix + this.current.name);
    this.open(this.entries()[0] ?? welcome);
  }

  private keep(wanted: string, text: string): Entry {
    const [taken, stem] = [ownNames(), wanted.replace(/\.tkt$/, "")];
    let name = `${stem}.tkt`;
    for (let n = 2; taken.includes(name); n++) name = `${stem} ${String(n)}.tkt`;
    store(textPrefix + name, text);
    return { group: own, name, text };
  }

  private open(entry: Entry): void {
    this.choose(entry);
    this.show(entry.text);
  }

  /** The address loses its link, so that a reload comes back here. */
  private choose(entry: Entry): void {
    this.current = entry;
    store(currentKey, idOf(entry));
    history.replaceState(null, "", location.pathname + location.search);
    this.list();
  }

  private entries(): Entry[] {
    return [...ownNames().map((name) => ({ group: own, name, text: load(textPrefix + name) ?? "" })), ...this.linked, welcome, ...SAMPLES];
  }

  private find(id: string | undefined): Entry | undefined {
    return this.entries().find((entry) => idOf(entry) === id);
  }

  private list(): void {
    const groups = new Map<string, HTMLOptGroupElement>();
    for (const entry of this.entries()) {
      const group = groups.get(entry.group) ?? Object.assign(document.createElement("optgroup"), { label: entry.group });
      group.append(new Option(entry.name, idOf(entry)));
      groups.set(entry.group, group);
    }
    this.picker.replaceChildren(...groups.values());
    this.picker.value = idOf(this.current);
    button("delete").disabled = this.current.group !== own;
  }
}
