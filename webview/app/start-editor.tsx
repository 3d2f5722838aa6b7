import { render } from 'preact';
import type { HostMessage, WebviewMessage } from '../../src/protocol/messages';
import { App } from './app';
import { EditorStore } from './editor-store';
import { HostConnection } from './host-connection';
import type { PageApi } from './page-api';
import { parseViewState } from './view-state';
import { warmCaches } from './warm-caches';
import { focusFilter, focusTableIfIdle } from '../input/focus';
import { consume, keepTextShortcutsInFields, shortcutLetter } from '../input/keyboard';

export function startEditor(vscode: PageApi<WebviewMessage>, root: HTMLElement): void {
  const host = new HostConnection((message) => vscode.postMessage(message));
  const store = new EditorStore(host, parseViewState(vscode.getState()), draw);
  let drawing = false;
  let outdated = false;

  /** Draws at once, so that a cell's field has the focus before the next key arrives. */
  function draw(): void {
    outdated = true;
    if (drawing) return;
    drawing = true;
    try {
      while (outdated) {
        outdated = false;
        render(<App store={store} />, root);
      }
    } finally {
      drawing = false;
    }
    vscode.setState(store.viewState());
  }

  keepTextShortcutsInFields();
  document.addEventListener('keydown', (event) => {
    const letter = event.shiftKey ? undefined : shortcutLetter(event);
    if (letter === 'f') focusFilter();
    if (letter === 'f' || letter === 'a') consume(event);
  });
  window.addEventListener('focus', focusTableIfIdle);
  window.addEventListener('resize', draw);
  window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
    store.receive(data);
    if (data.kind !== 'contents') return;
    focusTableIfIdle();
    warmCaches(store);
  });
  vscode.postMessage({ kind: 'ready' });
}
