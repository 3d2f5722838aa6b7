import '@vscode/codicons/dist/codicon.css';
import './app/page.css';
import './widgets/lists.css';
import './detail/detail.css';
import './previews/previews.css';
import './previews/picture/picture.css';
import './previews/data/data.css';
import './previews/text-edit/text-edit.css';
import './previews/mesh/mesh.css';
import './previews/playback/playback.css';
import './previews/dialog/dialog.css';
import './drawing/drawing.css';
import { render } from 'preact';
import type { HostMessage, WebviewMessage } from '../src/protocol/messages';
import { App } from './app/app';
import { EditorStore } from './app/editor-store';
import { HostConnection } from './app/host-connection';
import { parseViewState, type ViewState } from './app/view-state';
import { warmCaches } from './app/warm-caches';
import { focusFilter, focusTableIfIdle } from './input/focus';
import { consume, keepTextShortcutsInFields, shortcutLetter } from './input/keyboard';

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
