import { button, element, notify } from "./page";
import { forget, load, loadForTab, ownNames, store, storeForTab, textPrefix } from "./storage";

export interface Entry {
  group: string;
  name: string;
  text: string;
  /** Of a text from a link: the part of the address that holds it. */
  fragment?: string;
}

/** What the shelf needs of the editor. */
interface Display {
  show(text: string): void;
  follow(text: string): void;
  /** Gives the texts that can be imported, by name, and the name of the one that is shown. */
  lend(texts: Entry[], shown: string): void;
}

/** From build.mjs. */
declare const SAMPLES: Entry[];

const own = "Your texts";
const currentKey = "tkt.current";
/** Tells the other tabs that a text is about to get another name. It holds both names. */
const renamedKey = "tkt.renamed";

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
const stemOf = (name: string): string => name.replace(/\.tkt$/, "");

/** The texts to choose from. Only the user's own are ever written to: the first edit of any other makes a copy. */
export class Shelf {
  private readonly picker = element("picker", HTMLSelectElement);
  private current = welcome;
  private linked: Entry[] = [];

  constructor(private readonly display: Display) {
    this.picker.addEventListener("change", () => {
      notify("");
      this.open(this.find(this.picker.value) ?? welcome);
    });
    addEventListener("storage", (event) => {
      this.followOtherTab(event);
    });
  }

  get name(): string {
    return this.current.name;
  }

  /** Shows what this tab did before a reload, or else what the last visit did. */
  resume(): void {
    this.current = this.find(loadForTab(currentKey)) ?? this.find(load(currentKey)) ?? welcome;
    storeForTab(currentKey, idOf(this.current));
    this.display.show(this.current.text);
    this.list();
  }

  openLink(text: string, fragment: string): void {
    this.current = { group: "Shared with you", name: "From a link", text, fragment };
    this.linked = [this.current];
    this.display.show(text);
    this.list();
  }

  /** Of two texts with one name, an import gets the first. */
  openImported(name: string): void {
    const imported = this.entries().find((entry) => entry.name === name);
    if (!imported) throw new Error(`There is no longer a text named ${name}.`);
    this.open(imported);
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

  rename(): void {
    const old = this.current.name;
    const stem = stemOf(prompt("The new name:", stemOf(old))?.trim() ?? "");
    const name = `${stem}.tkt`;
    if (stem === "" || name === old) return;
    if (ownNames().includes(name)) throw new Error(`There is already a text named ${name}.`);
    const text = load(textPrefix + old) ?? "";
    // The old one goes only once the browser has taken the new one.
    if (!store(textPrefix + name, text)) {
      forget(textPrefix + name);
      throw new Error("The browser will not keep the text under another name. Save it as a file instead.");
    }
    store(renamedKey, JSON.stringify([old, name]));
    forget(textPrefix + old);
    forget(renamedKey);
    this.choose({ group: own, name, text });
  }

  /** A null key says that the other tab has cleared everything. */
  private followOtherTab({ key, newValue }: StorageEvent): void {
    const { group, name } = this.current;
    const isCurrent = group === own && (key === textPrefix + name || key === null);
    if (key === renamedKey && newValue !== null) {
      const [from, to] = JSON.parse(newValue) as [string, string];
      if (group === own && name === from) this.choose({ ...this.current, name: to });
    } else if (isCurrent && newValue !== null) {
      this.display.follow(newValue);
    } else if (isCurrent) {
      this.open(this.entries()[0] ?? welcome);
      notify(`${name} was deleted in another tab.`);
    }
    if (key?.startsWith(textPrefix) ?? true) this.list();
  }

  private keep(wanted: string, text: string): Entry {
    const [taken, stem] = [ownNames(), stemOf(wanted)];
    let name = `${stem}.tkt`;
    for (let n = 2; taken.includes(name); n++) name = `${stem} ${String(n)}.tkt`;
    store(textPrefix + name, text);
    return { group: own, name, text };
  }

  private open(entry: Entry): void {
    this.choose(entry);
    this.display.show(entry.text);
  }

  /** The address has a link just while its text is shown, so that a reload comes back here. */
  private choose(entry: Entry): void {
    this.current = entry;
    if (!entry.fragment) {
      store(currentKey, idOf(entry));
      storeForTab(currentKey, idOf(entry));
    }
    history.replaceState(null, "", location.pathname + location.search + (entry.fragment ?? ""));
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
    this.display.lend(this.entries(), this.current.name);
    for (const id of ["rename", "delete"]) button(id).disabled = this.current.group !== own;
  }
}
