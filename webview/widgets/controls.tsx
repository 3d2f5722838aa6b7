import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeTextField,
} from '@vscode/webview-ui-toolkit';
import { h } from 'preact';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { visibleLines } from './display-text';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeDropdown(), vsCodeOption(), vsCodeTextField());

/** Gives a text field back the Cut, Copy and Paste menu that the rest of the page turns off. */
export const TEXT_FIELD_CONTEXT = JSON.stringify({
  webviewSection: 'text',
  preventDefaultContextMenuItems: false,
});

function element(tag: string, properties: Record<string, unknown>, children?: ComponentChildren): VNode {
  return h(tag, properties, children);
}

export function Icon({ name }: { name: string }): VNode {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

export function WarningMark({ text }: { text: string }): VNode {
  const label = visibleLines(text);
  return (
    <span class="warning-mark" role="img" aria-label={label} title={label}>
      <Icon name="warning" />
    </span>
  );
}

interface LinkButtonProps {
  text: string;
  /** In a list that has the keyboard itself. */
  skipsTab?: boolean;
  onClick: () => void;
}

export function LinkButton({ text, skipsTab, onClick }: LinkButtonProps): VNode {
  return (
    <button class="link" tabIndex={skipsTab ? -1 : 0} onClick={onClick}>
      {visibleLines(text)}
    </button>
  );
}

interface ButtonProps {
  label: string;
  primary?: boolean;
  /** A codicon to show in place of the label. */
  icon?: string;
  onClick: () => void;
}

export function Button({ label, primary, icon, onClick }: ButtonProps): VNode {
  if (icon === undefined) {
    return element('vscode-button', { appearance: primary ? 'primary' : 'secondary', onClick }, label);
  }
  const content = [<Icon name={icon} />, <span class="screen-reader-only">{label}</span>];
  return element(
    'vscode-button',
    { appearance: 'icon', title: label, ref: dropStockLabel, onClick },
    content,
  );
}

/** The toolkit names every such button "Icon Button" a frame later, which hides the label inside it. */
function dropStockLabel(button: HTMLElement | null): void {
  requestAnimationFrame(() => button?.removeAttribute('aria-label'));
}

interface TextFieldProps {
  id: string;
  label: string;
  placeholder: string;
  icon: string;
  value: string;
  onInput: (value: string) => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

export function TextField({ label, icon, onInput, ...properties }: TextFieldProps): VNode {
  const ref = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // The toolkit names both its wrapper and its input "Text field", and updates the input a frame later.
    const wrapper = ref.current;
    wrapper?.removeAttribute('aria-label');
    requestAnimationFrame(() => {
      const input = wrapper?.shadowRoot?.querySelector('input');
      input?.setAttribute('aria-label', label);
      input?.setAttribute('spellcheck', 'false');
    });
  }, [label]);
  return element(
    'vscode-text-field',
    {
      ...properties,
      ref,
      'data-vscode-context': TEXT_FIELD_CONTEXT,
      onInput: (event: Event) => onInput(valueOf(event)),
    },
    <span slot="start" class={`codicon codicon-${icon}`} aria-hidden="true" />,
  );
}

interface DropdownProps {
  position?: 'above' | 'below';
  label: string;
  value: string;
  /** Shown while the list is closed, in place of the chosen option's label. */
  shortValue?: string;
  options: { id: string; label: string }[];
  onChange: (value: string) => void;
}

export function Dropdown({
  label,
  position = 'below',
  value,
  shortValue,
  options,
  onChange,
}: DropdownProps): VNode {
  const chosen = options.find(({ id }) => id === value);
  return element(
    'vscode-dropdown',
    {
      'aria-label': label,
      title: shortValue && chosen ? `${label}: ${chosen.label}` : label,
      position,
      value,
      onChange: (event: Event) => onChange(valueOf(event)),
    },
    [
      shortValue && (
        <span key="short" slot="selected-value">
          {shortValue}
        </span>
      ),
      ...options.map(({ id, label: text }) =>
        element('vscode-option', { key: id, value: id, defaultSelected: id === value }, text),
      ),
    ],
  );
}

function valueOf(event: Event): string {
  return (event.currentTarget as HTMLElement & { value: string }).value;
}
