/** How each class of control looks, going by its style. */
import type { Picture } from '../../../../media/media-types';
import type { ControlRole, DialogControl } from '../../../../previews/preview';
import { type ControlTemplate, SS_BITMAP, SS_ICON } from '../../structures/dialogs/dialog-template';
import { baseClassOf } from '../../structures/dialogs/window-styles';
import { captionOf } from '../caption';
import { type DialogMetrics, toPixels } from './dialog-units';

const [WS_DISABLED, WS_VISIBLE] = [0x8000000, 0x10000000];
const [WS_HSCROLL, WS_VSCROLL, WS_DLGFRAME, WS_BORDER] = [0x100000, 0x200000, 0x400000, 0x800000];
/** WS_EX_DLGMODALFRAME, WS_EX_CLIENTEDGE and WS_EX_STATICEDGE. */
const EXTENDED_EDGES = 0x1 | 0x200 | 0x20000;
const [SS_BLACKRECT, SS_BLACKFRAME, SS_WHITEFRAME, SS_SUNKEN] = [4, 7, 9, 0x1000];
const SHADES = ['black', 'grey', 'white'] as const;
const [SS_ETCHEDHORZ, SS_ETCHEDVERT] = [0x10, 0x11];
const [SS_REALSIZECONTROL, SS_NOPREFIX, SS_CENTERIMAGE] = [0x40, 0x80, 0x200];
/** The low five bits of a static control's style that make it a text: SS_LEFT to SS_RIGHT, SS_SIMPLE, SS_LEFTNOWORDWRAP. */
const TEXT_STATICS = [0, 1, 2, 0xb, 0xc];
/** The low four bits of a button's style. window-styles.ts has their names. */
const BUTTON_KINDS = { default: [1, 0xd, 0xf], checkBox: [2, 3, 5, 6], radioButton: [4, 9], groupBox: [7] };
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
  const looks = looksOf(control, metrics, picture);
  return {
    text: '',
    className,
    ...toPixels(control.box, metrics),
    ...looks,
    ...borderOf(control, looks.role),
    ...scrollBarsOf(style, looks.role),
    ...((style & WS_DISABLED) !== 0 && { isDisabled: true }),
    ...((style & WS_VISIBLE) === 0 && { isHidden: true }),
    ...(picture && { picture, text: '' }),
  };
}

function borderOf(
  { className, style, extendedStyle }: ControlTemplate,
  role: ControlRole,
): Partial<DialogControl> {
  const base = baseClassOf(className);
  const edges = WS_BORDER | WS_DLGFRAME | (base === 'static' ? SS_SUNKEN : 0);
  const hasBorder = (style & edges) !== 0 || (extendedStyle & EXTENDED_EDGES) !== 0;
  const isField = role === 'textField' || role === 'listBox';
  // These draw a border of their own, whatever their style.
  if (['combobox', 'msctls_hotkey32', 'sysipaddress32'].includes(base)) return {};
  return hasBorder === isField ? {} : { hasBorder };
}

function scrollBarsOf(style: number, role: ControlRole): Partial<DialogControl> {
  // A combo box passes these styles on to its list, which is closed.
  if (role === 'comboBox' || !(style & (WS_VSCROLL | WS_HSCROLL))) return {};
  const directions = ['vertical', 'horizontal'] as const;
  return {
    scrollBars: directions.filter(
      (direction) => style & (direction === 'vertical' ? WS_VSCROLL : WS_HSCROLL),
    ),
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
  if (BUTTON_KINDS.groupBox.includes(kind)) return looks('groupBox');
  if (style & BS_PUSHLIKE) return looks('button');
  if (BUTTON_KINDS.checkBox.includes(kind)) return looks('checkBox');
  if (BUTTON_KINDS.radioButton.includes(kind)) return looks('radioButton');
  return { ...looks('button'), ...(BUTTON_KINDS.default.includes(kind) && { isDefault: true }) };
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
  if (kind >= SS_BLACKRECT && kind <= SS_WHITEFRAME)
    return {
      role: 'frame',
      shade: SHADES[(kind - SS_BLACKRECT) % SHADES.length],
      ...(kind < SS_BLACKFRAME && { isFilled: true }),
    };
  if (!TEXT_STATICS.includes(kind)) return { role: 'frame' };
  return {
    role: 'label',
    align: ALIGNMENTS[kind] ?? 'left',
    ...(style & SS_NOPREFIX ? { text } : captionOf(text)),
  };
}
