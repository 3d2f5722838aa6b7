import type { FileState, Row, WebviewMessage } from '../../../src/protocol/messages';
import { columnsOf } from '../../../src/protocol/row-columns';
import { EditorStore } from '../../../webview/app/editor-store';
import { HostConnection } from '../../../webview/app/host-connection';
import { parseViewState } from '../../../webview/app/view-state';
import type { Entry } from '../../../webview/rows/row-store';

export const labels = {
  types: [
    { code: '5', label: 'Dialog' },
    { code: '14', label: 'Icon group' },
  ],
  languages: [{ id: 1033, label: 'en-US' }],
};

export const file: FileState = {
  fileName: 'a.res',
  title: 'Windows resources',
  byteLength: 0,
  facts: [],
  hasNames: true,
  hasLanguages: true,
  notices: [],
  changedKeys: [],
};

export function row(key: number, fields: Partial<Row> = {}): Row {
  return { key, type: '5', id: null, name: null, size: 0, ...fields };
}

export function keysOf(entries: readonly Entry[]) {
  return entries.map((entry) => entry.row.key);
}

/** A store that has been sent these rows, with the requests that it makes and a way to answer them. */
export function openStore(rows: Row[], stored?: unknown, generation = 1, state = file) {
  const sent: WebviewMessage[] = [];
  const store = new EditorStore(
    new HostConnection((message) => sent.push(message)),
    parseViewState(stored),
    () => {},
  );
  store.receive({ kind: 'contents', generation, file: state, rows: columnsOf(rows), labels });
  const requests = (name: string) =>
    sent.flatMap((message) => (message.kind === 'request' && message.name === name ? [message] : []));
  const answer = (request: { requestId: number } | undefined, result: object) => {
    store.receive({ kind: 'reply', requestId: request!.requestId, result });
    return new Promise(setImmediate);
  };
  return { store, requests, answer };
}
