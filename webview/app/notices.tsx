import type { ComponentChildren, VNode } from 'preact';
import type { HostAction, Notice } from '../../src/protocol/messages';
import { Button, Icon } from '../widgets/controls';
import { visibleText } from '../widgets/display-text';
import type { EditorStore } from './editor-store';

const ACTION_LABELS: Record<HostAction, string> = {
  openAsText: 'Open as Text',
  openInHexEditor: 'Open in Hex Editor',
  overwrite: 'Overwrite',
  reload: 'Reload',
  saveAs: 'Save As…',
  saveLibrary: 'Save Library',
  restoreCopy: 'Restore Copy…',
  deleteCopy: 'Delete Copy…',
};

export function Notices({ store, notices }: { store: EditorStore; notices: Notice[] }): VNode {
  return (
    <div class="notices" aria-live="polite">
      {notices.map(({ severity, text, actions }) => (
        <div key={text} class={`notice ${severity}`}>
          <Icon name={severity} />
          <span class="notice-text">{visibleText(text)}</span>
          <Actions store={store} actions={actions} />
        </div>
      ))}
    </div>
  );
}

/** Why the user's last action came to nothing. */
export function Complaint({ store }: { store: EditorStore }): VNode | null {
  if (store.complaint === null) return null;
  return (
    <div class="message complaint" role="alert">
      {visibleText(store.complaint)}
    </div>
  );
}

/** What else the user's last action did. The region is always there, so that a screen reader hears it change. */
export function Outcome({ store: { outcome } }: { store: EditorStore }): VNode {
  return (
    <div aria-live="polite">
      {outcome !== null && <div class="message remark outcome">{visibleText(outcome)}</div>}
    </div>
  );
}

interface ActionsProps {
  store: EditorStore;
  actions: HostAction[];
  firstIsPrimary?: boolean;
  children?: ComponentChildren;
}

export function Actions({ store, actions, firstIsPrimary = false, children }: ActionsProps): VNode {
  return (
    <div class="actions">
      {actions.map((action, index) => (
        <Button
          key={action}
          label={ACTION_LABELS[action]}
          primary={firstIsPrimary && index === 0}
          onClick={() => store.command('runAction', { action })}
        />
      ))}
      {children}
    </div>
  );
}
