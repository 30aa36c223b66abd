import type { RefObject } from 'preact';
import { useEffect } from 'preact/hooks';

function isShown(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/**
 * When the focused control goes, as an advice button does once it has worked, the focus would fall back to the top of
 * the page. It goes to the `data-lands-focus` element of the same section instead, or of the first that is shown.
 */
export function useKeptFocus(root: RefObject<HTMLElement>): void {
  useEffect(() => {
    const element = root.current;
    if (!element) return;
    let last: { control: Element; section: Element | null } | undefined;
    const remember = ({ target }: FocusEvent): void => {
      const control = target as Element;
      last = { control, section: control.closest('section') };
    };
    const observer = new MutationObserver(() => {
      const { activeElement, body } = document;
      if (!last || (activeElement !== body && activeElement !== last.control) || isShown(last.control))
        return;
      const landings = [last.section, element].flatMap((within) => [
        ...(within?.querySelectorAll<HTMLElement>('[data-lands-focus]') ?? []),
      ]);
      landings.find(isShown)?.focus({ preventScroll: true });
    });
    element.addEventListener('focusin', remember);
    observer.observe(element, { subtree: true, childList: true, attributeFilter: ['data-panel'] });
    return () => observer.disconnect();
  }, []);
}
