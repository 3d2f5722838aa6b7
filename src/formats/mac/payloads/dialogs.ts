/** Draws windows, alerts and dialogs, with the items, controls and pictures that they name. */
import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import type { Picture } from '../../../media/media-types';
import { sizeText } from '../../../media/pixels';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import type { DialogControl, DialogPreview, Fact } from '../../../previews/preview';
import { counted, hex } from '../../../text/numbers';
import { memoize } from '../../shared/memo';
import { findResource } from '../../shared/resources-by-type';
import type { MacResource } from '../container/layout';
import { findPayload, type MacContents } from '../lookup';
import { readColourIcon } from './colour-icon';
import { type DialogItem, parseControl, parseItemList, parseWindow } from './dialog-templates';
import { rectangleText, shownText } from './fields';
import { iconPicture } from './icons';
import { drawPicture } from './pict/picture';

const SYSTEM_FONT = { family: 'Chicago', pixelSize: 12 };
const KINDS_WITHOUT_TITLE_BAR = [1, 2, 3, 1040, 1041, 1042, 1044];
const MARGIN = 10;
/** Each item carries its own picture to the view, so many that name one large picture must stop somewhere. */
const MOST_PICTURE_BYTES = 8 * 1024 * 1024;

export function decodeWindow({ type, stored }: MacResource, contents: MacContents): Decoded {
  const { box, frame, position, items: list, ...template } = parseWindow(type, stored);
  const title = shownText(template.title, contents.codePage);
  const found = list && findItems(contents, list.id);
  const items = typeof found === 'object' ? found : [];
  const facts: (Fact | undefined)[] = [
    title ? { label: 'Title', value: title } : undefined,
    { label: 'Bounds', value: rectangleText(box) },
    frame && {
      label: 'Window',
      value: `kind ${frame.kind}${frame.isVisible ? '' : ', hidden'}${frame.hasCloseBox ? ', close box' : ''}`,
    },
    position ? { label: 'Position', value: hex(position, 4) } : undefined,
    list && { label: 'Items', value: `DITL ${list.id}${typeof found === 'string' ? ` (${found})` : ''}` },
  ];
  const preview = dialogPreview(box, items, contents);
  if (frame && !KINDS_WITHOUT_TITLE_BAR.includes(frame.kind)) preview.title = title;
  // The system outlines the first button of an alert.
  if (!frame && preview.controls[0]?.role === 'button') preview.controls[0].isDefault = true;
  return {
    label: labelFrom(title) || labelOf(preview),
    preview,
    facts: facts.filter((fact) => fact !== undefined),
  };
}

export function decodeItemList({ stored }: MacResource, contents: MacContents): Decoded {
  const items = parseItemList(stored);
  const width = Math.max(0, ...items.map(({ box }) => box.x + box.width)) + MARGIN;
  const height = Math.max(0, ...items.map(({ box }) => box.y + box.height)) + MARGIN;
  const preview = dialogPreview({ width, height }, items, contents);
  return { label: labelOf(preview), preview };
}

export function decodeControl({ stored }: MacResource, { codePage }: MacContents): Decoded {
  const { box, value, isVisible, minimum, maximum, kind, role, title } = parseControl(stored);
  const text = shownText(title, codePage);
  const rows = [
    ['Title', text],
    ['Kind', `${kind}${isVisible ? '' : ', hidden'}`],
    ['Bounds', rectangleText(box)],
    ['Value', String(value)],
    [role === 'comboBox' ? 'Menu' : 'Minimum', String(minimum.id)],
    [role === 'comboBox' ? 'Title width' : 'Maximum', String(maximum)],
  ];
  return {
    label: labelFrom(text) || sizeText(box),
    preview: { kind: 'table', columns: ['Field', 'Value'], rows },
  };
}

/** The items, or why there are none. */
function findItems(contents: MacContents, id: number): DialogItem[] | string {
  const payload = findPayload(contents, 'DITL', id);
  if (!payload) return findResource(contents, 'DITL', id) ? 'compressed' : 'not in this file';
  const items = attempt(() => parseItemList(payload));
  return items instanceof FormatError ? 'cannot be read' : items;
}

function labelOf(preview: DialogPreview): string {
  const { controls } = preview;
  const message = controls.find(({ role, text }) => role === 'label' && text.trim())?.text;
  if (message) return labelFrom(message);
  return sizeText(preview) + (controls.length > 0 ? `, ${counted(controls.length, 'item')}` : '');
}

function dialogPreview(
  { width, height }: { width: number; height: number },
  items: readonly DialogItem[],
  contents: MacContents,
): DialogPreview {
  let pictureBytes = 0;
  const controls = items.map((item) => {
    const control = drawnItem(item, contents);
    if (control.role !== 'picture' || pictureBytes >= MOST_PICTURE_BYTES) return control;
    const picture = pictureOf(item, contents);
    pictureBytes += sizeOf(picture);
    return { ...control, picture };
  });
  const rows = items.map(({ kind, named, box, reportsClicks }, index) => [
    String(index + 1),
    kind.name + (named ? ` ${named.id}` : ''),
    controls[index]!.text,
    ...[box.x, box.y, box.width, box.height].map(String),
    reportsClicks ? 'yes' : 'no',
  ]);
  const columns = ['Item', 'Kind', 'Text', 'X', 'Y', 'Width', 'Height', 'Enabled'];
  return {
    kind: 'dialog',
    width,
    height,
    font: SYSTEM_FONT,
    controls,
    list: { kind: 'table', columns, rows },
  };
}

function drawnItem({ box, kind, text, named }: DialogItem, contents: MacContents): DialogControl {
  const payload = named && kind.names?.includes('CNTL') && findPayload(contents, 'CNTL', named.id);
  const control = payload ? unlessFaulty(() => parseControl(payload)) : undefined;
  return {
    ...box,
    role: control?.role ?? kind.role,
    className: kind.name,
    text: shownText(control?.title ?? text, contents.codePage),
  };
}

const sizeOf = (picture: Picture | undefined): number => picture?.bytes.length ?? 0;

/** A colour icon takes the place of the plain one with its id. */
const PAINTERS = Object.entries({
  PICT: memoize((payload: Uint8Array) => drawPicture(payload)?.picture, { sizeOf }),
  cicn: memoize((payload: Uint8Array) => readColourIcon(payload).picture, { sizeOf }),
  ICON: memoize((payload: Uint8Array) => iconPicture('ICON', payload), { sizeOf }),
});

function pictureOf({ kind, named }: DialogItem, contents: MacContents): Picture | undefined {
  for (const [type, paint] of PAINTERS) {
    const payload = named && kind.names?.includes(type) && findPayload(contents, type, named.id);
    if (payload) return unlessFaulty(() => paint(payload));
  }
  return undefined;
}
