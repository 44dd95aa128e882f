// What the browser keeps between visits. These keys are a stored format: later releases must read them.
import { notify } from "./page";

export const textPrefix = "tkt.text.";

/** Stands in for whatever the browser refuses to keep. */
const unsaved = new Map<string, string>();

function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function load(key: string): string | undefined {
  return unsaved.get(key) ?? storage()?.getItem(key) ?? undefined;
}

export function store(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
    unsaved.delete(key);
  } catch {
    if (key.startsWith(textPrefix) && !unsaved.has(key)) notify("The browser will not keep this text, so save it as a file before you leave.");
    unsaved.set(key, value);
  }
}

export function forget(key: string): void {
  unsaved.delete(key);
  storage()?.removeItem(key);
}

export function ownNames(): string[] {
  const keys = new Set([...Object.keys(storage() ?? {}), ...unsaved.keys()]);
  return [...keys].filter((key) => key.startsWith(textPrefix)).map((key) => key.slice(textPrefix.length)).sort();
}

addEventListener("beforeunload", (event) => {
  if ([...unsaved.keys()].some((key) => key.startsWith(textPrefix))) event.preventDefault();
});
