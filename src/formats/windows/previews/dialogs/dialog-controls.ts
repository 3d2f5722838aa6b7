/** How each class of control looks, going by its style. */
import type { Picture } from '../../../../media/media-types';
import type { ControlRole, DialogControl } from '../../../../previews/preview';
import { type ControlTemplate, SS_BITMAP, SS_ICON } from '../../structures/dialogs/dialog-template';
import { baseClassOf } from '../../structures/dialogs/window-styles';
import { captionOf } from '../caption';
import { type DialogMetrics, toPixels } from './dialog-units';

const [WS_DISABLED, WS_VISIBLE] = [0x8000000, 0x10000000];
const [SS_ETCHEDHORZ, SS_ETCHEDVERT] = [0x10, 0x11];
const [SS_REALSIZECONTROL, SS_NOPREFIX, SS_CENTERIMAGE] = [0x40, 0x80, 0x200];
const BS_PUSHLIKE = 0x1000;
const CBS_SIMPLE = 1;
/** What the borders of a closed combo box add to a line of text. */
const COMBO_BOX_MARGIN = 8;
const ICON_SIZE = { width: 32, height: 32 };
const ETCHED_LINE = 2;
const ALIGNMENTS = ['left', 'center', 'right'] as const;

const ROLES = new Map<string, ControlRole>([
  ['listbox', 'listBox'],
  ['syslistview32', 'listBox'],
  ['systreeview32', 'listBox'],
  ['scrollbar', 'scrollBar'],
  ['msctls_trackbar32', 'slider'],
  ['msctls_progress32', 'progressBar'],
  ['msctls_updown32', 'spinner'],
  ['systabcontrol32', 'tabs'],
  ['msctls_hotkey32', 'textField'],
  ['sysipaddress32', 'textField'],
  ['sysdatetimepick32', 'comboBox'],
]);

type Looks = Partial<DialogControl> & { role: ControlRole };

export function drawnControl(
  control: ControlTemplate,
  metrics: DialogMetrics,
  picture?: Picture,
): DialogControl {
  const { className, style } = control;
  return {
    text: '',
    className,
    ...toPixels(control.box, metrics),
    ...looksOf(control, metrics, picture),
    ...((style & WS_DISABLED) !== 0 && { isDisabled: true }),
    ...((style & WS_VISIBLE) === 0 && { isHidden: true }),
    ...(picture && { picture, text: '' }),
  };
}

function looksOf(control: ControlTemplate, metrics: DialogMetrics, picture?: Picture): Looks {
  const { style } = control;
  const text = typeof control.text.value === 'string' ? control.text.value : '';
  const base = baseClassOf(control.className);
  switch (base) {
    case 'button':
      return { ...captionOf(text), ...buttonLooks(style) };
    case 'static':
      return staticLooks(style, text, picture);
    case 'edit':
      return { role: 'textField', text, align: ALIGNMENTS[style & 3] ?? 'left' };
    case 'combobox':
      // The stored height is that of the open list.
      return (style & 3) === CBS_SIMPLE
        ? { role: 'listBox' }
        : { role: 'comboBox', height: metrics.characterHeight + COMBO_BOX_MARGIN };
    case 'syslink':
      return { role: 'label', ...captionOf(text.replace(/<\/?a\b[^<>]*>/gi, '')) };
    default: {
      const role = ROLES.get(base);
      return role ? { role } : { role: 'custom', text };
    }
  }
}

function buttonLooks(style: number): Looks {
  const kind = style & 0xf;
  const align = ([undefined, 'left', 'right', 'center'] as const)[(style >> 8) & 3];
  const looks = (role: ControlRole): Looks => (align ? { role, align } : { role });
  if (kind === 7) return looks('groupBox');
  if (style & BS_PUSHLIKE) return looks('button');
  if ([2, 3, 5, 6].includes(kind)) return looks('checkBox');
  if ([4, 9].includes(kind)) return looks('radioButton');
  return { ...looks('button'), ...([1, 0xd, 0xf].includes(kind) && { isDefault: true }) };
}

function staticLooks(style: number, text: string, picture?: Picture): Looks {
  const kind = style & 0x1f;
  if (kind === SS_ICON || kind === SS_BITMAP) {
    // The control takes the size of its picture, unless its style says otherwise.
    const size = kind === SS_ICON ? ICON_SIZE : picture && { width: picture.width, height: picture.height };
    return { role: 'picture', ...(style & (SS_CENTERIMAGE | SS_REALSIZECONTROL) ? {} : size) };
  }
  if (kind === SS_ETCHEDHORZ) return { role: 'frame', height: ETCHED_LINE };
  if (kind === SS_ETCHEDVERT) return { role: 'frame', width: ETCHED_LINE };
  if (![0, 1, 2, 0xb, 0xc].includes(kind)) return { role: 'frame' };
  return {
    role: 'label',
    align: ALIGNMENTS[kind] ?? 'left',
    ...(style & SS_NOPREFIX ? { text } : captionOf(text)),
  };
}
