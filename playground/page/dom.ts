/** Strings become text nodes. Nothing on the page is built from markup, so no input can become any. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export function showMessages(container: HTMLElement, messages: readonly string[]): void {
  container.replaceChildren(...messages.map((message) => element('pre', {}, message)));
}

/** Replaces the children, keeping the focus, and any text being typed, in the control with the same id. */
export function redraw(container: HTMLElement, children: readonly Node[]): void {
  const old = container.contains(document.activeElement) ? document.activeElement : null;
  container.replaceChildren(...children);
  const heir = old && document.getElementById(old.id);
  heir?.focus({ preventScroll: true });
  if (!(old instanceof HTMLInputElement && heir instanceof HTMLInputElement)) return;
  heir.value = old.value;
  heir.setSelectionRange(old.selectionStart, old.selectionEnd);
  heir.ariaInvalid = old.ariaInvalid;
}
