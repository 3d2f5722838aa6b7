import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { MenuItem, MenuPreview } from '../../../src/protocol/messages';
import { Icon } from '../../widgets/controls';
import { visibleText } from '../../widgets/display-text';
import { TableView } from '../data/table-view';
import { PreviewActionsContext } from '../preview-actions';
import { CaptionText } from './caption-text';

interface Popup {
  title: string;
  items: MenuItem[];
}

export function MenuView({ preview: { items, list } }: { preview: MenuPreview }): VNode {
  const { texts } = useContext(PreviewActionsContext);
  if (items.length === 0) return <p class="no-data secondary">No items.</p>;
  return (
    <>
      <DrawnMenu items={items} />
      {texts && list && <TableView preview={list} label="Items" isMenu />}
    </>
  );
}

/** The bar, and under it every popup, open at once. */
function DrawnMenu({ items }: { items: MenuItem[] }): VNode {
  return (
    <div class="menus" role="group" aria-label="Menu" tabIndex={0}>
      <MenuBar items={items} showsNotes />
      <div class="popups">
        {popupsOf(items, '').map(({ title, items: entries }, index) => (
          <div key={index}>
            <h3 class="secondary">{visibleText(title)}</h3>
            <ul class="popup">{entries.map(drawItem)}</ul>
          </div>
        ))}
      </div>
    </div>
  );
}

export function MenuBar({ items, showsNotes }: { items: MenuItem[]; showsNotes?: boolean }): VNode {
  return (
    <div class="menu-bar">
      {items.map((item, index) => (
        <span key={index} aria-disabled={item.isDisabled}>
          <CaptionText caption={item} />
          {showsNotes && item.note && <span class="secondary menu-note">{visibleText(item.note)}</span>}
        </span>
      ))}
    </div>
  );
}

function drawItem(item: MenuItem, index: number): VNode {
  if (item.isSeparator) return <li key={index} class="menu-separator" aria-hidden="true" />;
  return (
    <li key={index} aria-disabled={item.isDisabled}>
      <span>
        {item.isChecked && (
          <>
            <Icon name="check" />
            <span class="screen-reader-only">Checked</span>
          </>
        )}
      </span>
      <CaptionText caption={item} />
      <span class="menu-shortcut">
        {visibleText(item.shortcut ?? '')}
        {item.children && <Icon name="chevron-right" />}
      </span>
      <span class="secondary menu-note">{visibleText(item.note ?? '')}</span>
    </li>
  );
}

function popupsOf(items: MenuItem[], path: string): Popup[] {
  return items.flatMap(({ text, children }) => {
    if (!children?.length) return [];
    const title = path + (text || 'Untitled');
    return [{ title, items: children }, ...popupsOf(children, `${title} › `)];
  });
}
