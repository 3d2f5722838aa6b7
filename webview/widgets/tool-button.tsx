import type { VNode } from 'preact';
import { Icon } from './controls';

interface Face {
  icon: string;
  label: string;
  title?: string;
  /** Beside the icon, where the editor is wide enough. A screen reader always has the label. */
  showsLabel?: boolean;
}

interface ToolButtonProps extends Face {
  disabled?: boolean;
  /** For a button that turns something on and off. */
  isPressed?: boolean;
  onClick: (event: MouseEvent) => void;
}

export function ToolButton({ disabled, isPressed, onClick, ...face }: ToolButtonProps): VNode {
  return (
    <button {...attributesOf(face)} disabled={disabled} aria-pressed={isPressed} onClick={onClick}>
      <Content {...face} />
    </button>
  );
}

/** Opens VS Code's own menu, with the entries that the manifest gives this context. */
export function MenuButton({ menuContext, ...face }: Face & { menuContext: string }): VNode {
  const openMenu = (button: HTMLElement): void => {
    const { left: clientX, bottom: clientY } = button.getBoundingClientRect();
    button.dispatchEvent(
      new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY }),
    );
  };
  return (
    <button
      {...attributesOf(face)}
      aria-haspopup="menu"
      data-vscode-context={menuContext}
      onClick={(event) => openMenu(event.currentTarget)}
    >
      <Content {...face} />
    </button>
  );
}

function attributesOf({ label, title = label }: Face): Record<string, string> {
  return { class: 'tool-button', 'aria-label': label, title };
}

function Content({ icon, label, showsLabel }: Face): VNode {
  return (
    <>
      <Icon name={icon} />
      {showsLabel && <span class="tool-label">{label}</span>}
    </>
  );
}
