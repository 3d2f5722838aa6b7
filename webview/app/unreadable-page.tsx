/** A file that is no container: why, and on request its bytes, which may be flattened data. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { UnreadableMessage } from '../../src/protocol/messages';
import { counted } from '../../src/text/numbers';
import { HexView } from '../detail/hex/hex-view';
import { Button, Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import type { EditorStore } from './editor-store';
import { Actions, Complaint } from './notices';

export function UnreadablePage({
  store,
  message,
}: {
  store: EditorStore;
  message: UnreadableMessage;
}): VNode {
  const [showsBytes, setShowsBytes] = useState(false);
  // Each message is a new read of the file, so the bytes are fetched again.
  const source = useMemo(() => ({ key: 0 }), [message]);
  const { fileName, byteLength } = message;
  if (showsBytes && byteLength > 0) {
    return (
      <main class="editor">
        <header class="header">
          <span class="summary">
            {visibleText(fileName)} · {counted(byteLength, 'byte')} · read-only
          </span>
          <Button icon="close" label="Close the bytes" onClick={() => setShowsBytes(false)} />
        </header>
        <div class="payload-view">
          <HexView store={store} source={source} byteLength={byteLength} />
        </div>
      </main>
    );
  }
  return (
    <main class="calm-page">
      <Icon name="file-binary" />
      <p class="secondary">{visibleText(fileName)}</p>
      <h1>{visibleText(message.headline)}</h1>
      <p>{visibleText(message.explanation)}</p>
      <Actions store={store} actions={message.actions} firstIsPrimary>
        {byteLength > 0 && <Button label="Interpret as LabVIEW Data" onClick={() => setShowsBytes(true)} />}
      </Actions>
      <Complaint store={store} />
    </main>
  );
}
