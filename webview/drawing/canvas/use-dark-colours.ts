import { useLayoutEffect, useState } from 'preact/hooks';
import { DARK_COLOURS, type Recolour } from './dark-colours';

/** Nothing in a light theme. */
export function useDarkColours(): Recolour | undefined {
  const currentKind = (): string => document.body.dataset.vscodeThemeKind ?? '';
  const [kind, setKind] = useState(currentKind);
  useLayoutEffect(() => {
    const observer = new MutationObserver(() => setKind(currentKind()));
    observer.observe(document.body, { attributeFilter: ['data-vscode-theme-kind'] });
    return () => observer.disconnect();
  }, []);
  return DARK_COLOURS[kind];
}
