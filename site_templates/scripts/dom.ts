// Small steps on the page that every part of the browser's code takes.

/** The element that our own markup is known to hold. */
export function one<T extends Element = HTMLElement>(root: ParentNode, selector: string): T {
  return root.querySelector<T>(selector)!;
}

export function all<T extends Element = HTMLElement>(root: ParentNode, selector: string): T[] {
  return [...root.querySelectorAll<T>(selector)];
}

/** A new element. Strings among its children stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Markup that the generator wrote. Never pass it what a visitor typed, linked or imported. */
export function markup(html: string): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/** An id for the element, by which another can be labelled. */
export function idOf(target: Element): string {
  return target.id ||= `ds-${Math.random().toString(36).slice(2)}`;
}

export function tickAllOrNone(boxes: HTMLInputElement[]): void {
  const checked = boxes.some((box) => !box.checked);
  for (const box of boxes) box.checked = checked;
}
