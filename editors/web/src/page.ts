// The parts of index.html. Text gets into them only as text.

export function element<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page lacks ${id}`);
  return found;
}

export const button = (id: string): HTMLButtonElement => element(id, HTMLButtonElement);
export const dialog = (id: string): HTMLDialogElement => element(id, HTMLDialogElement);

export function notify(message: string): void {
  element("message", HTMLElement).textContent = message;
  element("notice", HTMLElement).hidden = message === "";
}

export function messageOf(error: unknown): string {
  const isFromServer = typeof error === "object" && error !== null && "message" in error;
  return String(isFromServer ? error.message : error);
}

/** Runs work that the user asked for, and says so if it fails. */
export function attempt(work: () => unknown): void {
  Promise.resolve()
    .then(work)
    .catch((error: unknown) => {
      notify(messageOf(error));
    });
}

export function onClick(id: string, work: () => unknown): void {
  button(id).addEventListener("click", () => {
    attempt(work);
  });
}

/** With a share, which may be unknown, it also shows a bar. */
export function showStatus(text: string, share?: number | "unknown"): void {
  const [status, bar] = [element("status", HTMLElement), element("progress", HTMLProgressElement)];
  if (status.textContent !== text) status.textContent = text;
  bar.hidden = share === undefined;
  if (typeof share === "number") bar.value = share;
  else bar.removeAttribute("value");
}
