import { watchPostEffect, type Ref } from 'vue';

/** Its formulas are typeset within this many milliseconds, and make it grow. Later it stays where the user has put it. */
const settling = 1000;

/** Scrolls an element into sight whenever it shows another subject. */
export function keepInSight(element: Readonly<Ref<HTMLElement | null>>, subject: () => unknown): void {
  watchPostEffect((onCleanup) => {
    const shown = element.value;
    if (!shown || subject() === undefined) return;
    const observer = new ResizeObserver(() => shown.scrollIntoView({ block: 'nearest' }));
    observer.observe(shown);
    setTimeout(() => observer.disconnect(), settling);
    onCleanup(() => observer.disconnect());
  });
}
