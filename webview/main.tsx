import '@vscode/codicons/dist/codicon.css';
import './styles/page.css';
import './styles/lists.css';
import './styles/detail.css';
import './styles/previews.css';
import './styles/drawings.css';
import { render } from 'preact';
import type { HostMessage, WebviewMessage } from '../src/protocol';
import { focusFilter, focusTableIfIdle } from './focus';
import { consume, keepTextShortcutsInFields, shortcutLetter } from './keyboard';
import { App } from './layout/app';
import { EditorStore } from './state/editor-store';
import { HostConnection } from './state/host-connection';
import { parseViewState } from './state/view-state';
import type { ViewState } from './state/view-state';
import { warmCaches } from './warm-caches';

declare function acquireVsCodeApi(): {
  postMessage(message: WebviewMessage): void;
  getState(): unknown;
  setState(state: ViewState): void;
};

const vscode = acquireVsCodeApi();
const root = document.getElementById('root') as HTMLElement;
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

document.body.dataset.vscodeContext = JSON.stringify({ preventDefaultContextMenuItems: true });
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
