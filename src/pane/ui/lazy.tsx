import { type ComponentType, createElement, lazy as lazyOnce } from 'react';
import { loadLaterTexts } from '../i18n';

const failed = new Set<() => void>();

/** React's `lazy` remembers a failure for good. This one forgets it on `forgetFailedLoads`. */
export function lazy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  { isFirstScreen = false } = {},
): ComponentType<Props> {
  const fresh = (): ComponentType<Props> =>
    lazyOnce(() =>
      Promise.all([load(), isFirstScreen || loadLaterTexts()])
        .then(([loaded]) => loaded)
        .catch((error: unknown) => {
          failed.add(() => (view = fresh()));
          throw error;
        }),
    );
  let view = fresh();
  return (props) => createElement(view, props);
}

export function forgetFailedLoads(): void {
  for (const forget of failed) forget();
  failed.clear();
}
