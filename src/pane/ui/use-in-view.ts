import { type RefObject, useEffect } from 'react';

/** Calls back once the element is on the screen. It looks anew whenever the callback changes. */
export function useInView(element: RefObject<Element | null>, onSeen: (() => void) | undefined): void {
  useEffect(() => {
    if (!element.current || !onSeen) return undefined;
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) onSeen();
    });
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, onSeen]);
}
