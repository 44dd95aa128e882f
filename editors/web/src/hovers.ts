// When a hover opens and closes. What it says comes from the server.
import { activateHover, closeHoverTooltips, EditorView, hasHoverTooltips } from "@codemirror/view";

/** False from when the mouse leaves the editor until it comes back, or a key is pressed, which may ask for a hover. */
let isWanted = false;

export function hoverAtCursor(view: EditorView): void {
  activateHover(view, view.state.selection.main.head, 1, { until: ({ docChanged, selection }) => docChanged || selection !== undefined });
}

export function closeHover(view: EditorView): boolean {
  const isOpen = hasHoverTooltips(view.state);
  view.dispatch({ effects: closeHoverTooltips });
  return isOpen;
}

/** The library opens a hover whose answer comes after the mouse has left, and then nothing would close it. */
export const closeLateHovers = EditorView.updateListener.of(({ view, state, startState }) => {
  const hasOpened = hasHoverTooltips(state) && !hasHoverTooltips(startState);
  if (hasOpened && !isWanted) closeHover(view);
});

/** After a tap a browser pretends that a mouse has come. That is ignored, as its hover would cover the hint and the explanation. */
export function followInput(parent: HTMLElement): void {
  let isTouch = false;
  const noteKind = ({ pointerType }: PointerEvent): void => {
    isTouch = pointerType === "touch";
  };
  const noteMove = (event: Event): void => {
    if (isTouch) event.stopPropagation();
    else isWanted = true;
  };
  const noteKey = (): void => {
    isWanted = true;
  };
  parent.addEventListener("pointerdown", noteKind, { capture: true });
  parent.addEventListener("pointermove", noteKind, { capture: true });
  parent.addEventListener("mousemove", noteMove, { capture: true });
  parent.addEventListener("keydown", noteKey, { capture: true });
  parent.addEventListener("mouseleave", () => {
    isWanted = false;
  });
}
