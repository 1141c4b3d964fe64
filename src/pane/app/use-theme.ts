import { type Theme, webDarkTheme, webLightTheme } from '@fluentui/react-components';
import { useEffect, useSyncExternalStore } from 'react';
import type { OfficeEnvironment } from '../../hosts/word/environment';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function subscribe(onChange: () => void): () => void {
  prefersDark.addEventListener('change', onChange);
  // Word has no event for a change of theme, but the pane loses the focus while the user makes one.
  addEventListener('focus', onChange);
  return () => {
    prefersDark.removeEventListener('change', onChange);
    removeEventListener('focus', onChange);
  };
}

/** Office's theme, or else the system's. High contrast needs none: Fluent follows the forced colours. */
export function useTheme(office: OfficeEnvironment | undefined): Theme {
  const isDark = useSyncExternalStore(subscribe, () => office?.isDark() ?? prefersDark.matches);
  useEffect(() => {
    document.documentElement.style.colorScheme = isDark ? 'dark' : 'light';
  }, [isDark]);
  return isDark ? webDarkTheme : webLightTheme;
}
