import { useLayoutEffect, useRef } from 'react';

/** Brings a view that was hidden back at the place to which it was scrolled. */
export function useKeptScroll(isShown: boolean): void {
  const place = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (!isShown) return undefined;
    if (place.current !== undefined) scrollTo(0, place.current);
    const note = (): void => void (place.current = scrollY);
    addEventListener('scroll', note);
    return () => removeEventListener('scroll', note);
  }, [isShown]);
}
