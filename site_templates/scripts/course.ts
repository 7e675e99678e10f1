// What every page knows of its course, from assets/drillsheet/course.js.

import { element } from "./dom.ts";
import type { NumberStyle } from "./values/formatting.ts";
import { UnitTable } from "./values/units.ts";

interface Course {
  id: string;
  title: string;
  style: NumberStyle;
  direction: "ltr" | "rtl";
  words: Record<string, string>;
  units: ConstructorParameters<typeof UnitTable>[0];
  reportUrl: string | null;
  /** The address of this language's folder, ending in a slash. */
  root: string;
}

/** Our only global. Data scripts and bundles fill it, because file:// allows neither fetch nor modules. */
export const shared = (globalThis as unknown as { drillsheet: Record<string, unknown> }).drillsheet;
export const course = shared.course as Course;
export const units = new UnitTable(course.units);

/** course.js has only the common words of the locale. A page or a calculator that needs more carries them itself. */
export function takeWords(root: ParentNode): void {
  for (const words of root.querySelectorAll("script[data-words]")) {
    Object.assign(course.words, JSON.parse(words.textContent!));
  }
}

takeWords(document);

export function say(key: string, values: Record<string, string | number> = {}): string {
  const fill = (whole: string, name: string) => values[name] === undefined ? whole : isolated(String(values[name]));
  return (course.words[key] ?? key).replace(/\{(\w+)\}/g, fill);
}

/** Keeps −20 °C from showing as C° 20− in right-to-left text, as document/direction.py does. */
function isolated(value: string): string {
  return course.direction === "rtl" ? `\u2068${value}\u2069` : value;
}

/** Points, to two decimals at most. */
export function pointsText(points: number): string {
  return String(Math.round((points + 1e-9) * 100) / 100).replace(".", course.style.decimal);
}

/** `address` is relative to the language's folder. */
export function siteLink(text: string, address: string): HTMLAnchorElement {
  return Object.assign(element("a", "", text), { href: new URL(address, course.root).href });
}

const loading = new Map<string, Promise<void>>();

/** Runs a script of the site, once. `path` is relative to the language's folder. */
export function loadScript(path: string): Promise<void> {
  if (!loading.has(path)) {
    const loaded = new Promise<void>((resolve, reject) => {
      const script = document.createElement("script");
      script.src = course.root + path;
      script.onload = () => resolve();
      script.onerror = () => {
        loading.delete(path);
        reject(new Error(`cannot load ${path}`));
      };
      document.head.append(script);
    });
    loading.set(path, loaded);
  }
  return loading.get(path)!;
}
