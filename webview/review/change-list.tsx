import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { MARK_STYLES } from '../../src/previews/scene/marks';
import { belongsToWorkbench, consume } from '../input/keyboard';
import { Icon } from '../widgets/controls';
import { visibleLines, visibleText } from '../widgets/display-text';
import { indexAfterKey } from '../widgets/scroll-geometry';
import type { ChangeRow } from './change-rows';
import type { ReviewStore } from './review-store';

const LIST_ID = 'changes';
const ROWS_PER_PAGE = 8;

export function focusListIfIdle(): void {
  if (document.hasFocus() && document.activeElement === document.body)
    document.getElementById(LIST_ID)?.focus();
}

export function ChangeList({ store }: { store: ReviewStore }): VNode {
  const { rows, row: selected } = store;
  const index = selected ? rows.indexOf(selected) : -1;
  const idOf = (place: number): string => `${LIST_ID}-${place}`;
  useLayoutEffect(() => document.getElementById(idOf(index))?.scrollIntoView({ block: 'nearest' }), [index]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (belongsToWorkbench(event)) return;
    const { key } = event;
    const target = rows[indexAfterKey(key, index, rows.length, ROWS_PER_PAGE) ?? -1];
    const parent = rows.slice(0, index).findLast(({ level }) => level < (selected?.level ?? 0));
    if (target) store.goTo(target);
    else if (!selected) return;
    else if (key === (selected.isUnfolded ? 'ArrowLeft' : 'ArrowRight')) store.toggle(selected);
    else if (key === 'ArrowLeft' && parent) store.goTo(parent);
    else if (key === 'Enter' || key === ' ') activate(selected);
    else return;
    consume(event);
  };
  const activate = (row: ChangeRow): void => {
    store.goTo(row);
    store.toggle(row);
  };

  return (
    <div
      id={LIST_ID}
      class="list change-list"
      role="tree"
      aria-label="Changes"
      aria-activedescendant={selected && idOf(index)}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, place) => (
        <div
          key={row.key}
          id={idOf(place)}
          class={`row change is-${row.role}`}
          style={{ paddingLeft: `${row.level * 20 - 8}px` }}
          role="treeitem"
          aria-level={row.level}
          aria-selected={row === selected}
          aria-expanded={row.isUnfolded}
          data-active={row === selected ? '' : undefined}
          onClick={() => activate(row)}
        >
          <Sign row={row} />
          <div>
            {row.place && <span class="secondary">{visibleText(row.place)}: </span>}
            {visibleText(row.text)}
            {row.details?.map((line) => (
              <p class={detailLook(line)}>{visibleLines(line)}</p>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

function Sign({ row: { kind, role, isUnfolded } }: { row: ChangeRow }): VNode {
  if (isUnfolded !== undefined) return <Icon name={isUnfolded ? 'chevron-down' : 'chevron-right'} />;
  if (role === 'appearance') return <Icon name="move" />;
  if (!kind) return <Icon name="info" />;
  return (
    <span class={`change-sign ${kind}`} role="img" aria-label={kind} title={kind}>
      {MARK_STYLES[kind].sign}
    </span>
  );
}

function detailLook(line: string): string | undefined {
  return line.startsWith('+ ') ? 'added' : /^[-−] /.test(line) ? 'removed' : undefined;
}
