/** Draws a dialog template, with the menu and the pictures that it names. */
import { bytesToHex } from '../../../../binary/bytes';
import { unlessFaulty } from '../../../../binary/format-error';
import type { Picture } from '../../../../media/media-types';
import { sizeText } from '../../../../media/pixels';
import { type Decoded, labelFrom } from '../../../../previews/decoded';
import type { Fact, RichCell, TablePreview } from '../../../../previews/preview';
import { counted } from '../../../../text/numbers';
import { findResource } from '../../references/find-resource';
import type { NameOrOrdinal } from '../../resource';
import {
  BOX_FIELDS,
  type ControlTemplate,
  type DialogFont,
  type DialogTemplate,
  parseDialog,
  pictureTypeOf,
  WS_CAPTION,
} from '../../structures/dialogs/dialog-template';
import { controlStyleText, dialogStyleText } from '../../structures/dialogs/window-styles';
import type { ResourceInFile } from '../../structures/payload-reader';
import { TYPE } from '../../types';
import { bitmapPicture } from '../bitmap';
import { standardIcon } from '../icons';
import { menuItems } from '../menu';
import { drawnControl } from './dialog-controls';
import { metricsOf, toPixels } from './dialog-units';

/** Each control carries its own picture to the view, so many that name one large picture must stop somewhere. */
const MOST_PICTURE_BYTES = 8 * 1024 * 1024;

export function decodeDialog(source: ResourceInFile): Decoded {
  const template = parseDialog(source);
  const metrics = metricsOf(template);
  const { width, height } = toPixels(template.box, metrics);
  const title = template.title.value;
  const menuSource = findResource(source, TYPE.menu, template.menu.value);
  const menu = menuSource && unlessFaulty(() => menuItems(menuSource));
  let pictureBytes = 0;
  const controls = template.controls.map((control) => {
    const picture = pictureBytes < MOST_PICTURE_BYTES ? pictureOf(source, control) : undefined;
    pictureBytes += picture?.bytes.length ?? 0;
    return drawnControl(control, metrics, picture);
  });
  return {
    label: labelFrom(title) || `${sizeText(template.box)}, ${counted(controls.length, 'control')}`,
    preview: {
      kind: 'dialog',
      ...((template.style & WS_CAPTION) === WS_CAPTION && { title }),
      width,
      height,
      font: metrics.font,
      ...(menu && { menu }),
      controls,
      storedTitle: { text: title, editKey: 'title' },
      list: listOf(template.controls),
    },
    facts: factsOf(template),
  };
}

function pictureOf(source: ResourceInFile, control: ControlTemplate): Picture | undefined {
  const type = pictureTypeOf(control);
  const named = type === undefined ? undefined : findResource(source, type, control.text.value);
  return named && unlessFaulty(() => (type === TYPE.bitmap ? bitmapPicture(named) : standardIcon(named)));
}

function listOf(controls: readonly ControlTemplate[]): TablePreview {
  const hasHelp = controls.some(({ helpId }) => helpId !== 0);
  const hasData = controls.some(({ data }) => data.length > 0);
  const rare = (help: string, data: string): string[] => [
    ...(hasHelp ? [help] : []),
    ...(hasData ? [data] : []),
  ];
  return {
    kind: 'table',
    columns: ['Id', 'Class', 'Text', 'X', 'Y', 'Width', 'Height', 'Style', ...rare('Help id', 'Data')],
    rows: controls.map(({ id, className, text, box, style, extendedStyle, helpId, data }, index) => [
      editable(index, 'id', id),
      className,
      typeof text.value === 'string' ? editable(index, 'text', text.value) : identifierText(text.value),
      ...BOX_FIELDS.map((name) => editable(index, name, box[name])),
      controlStyleText(className, style, extendedStyle),
      ...rare(String(helpId), bytesToHex(data)),
    ]),
  };
}

function editable(index: number, name: string, value: string | number): RichCell {
  return { text: String(value), editKey: `${index}.${name}`, isCompact: true };
}

function factsOf(template: DialogTemplate): Fact[] {
  const { box, font, helpId } = template;
  return [
    { label: 'Template', value: template.isExtended ? 'DIALOGEX' : 'DIALOG' },
    { label: 'Title', value: template.title.value },
    { label: 'Dialog units', value: `${sizeText(box)} at ${box.x}, ${box.y}` },
    { label: 'Font', value: font ? fontText(font) : '' },
    { label: 'Style', value: dialogStyleText(template.style, template.extendedStyle) },
    { label: 'Menu', value: identifierText(template.menu.value) },
    { label: 'Class', value: identifierText(template.windowClass.value) },
    { label: 'Help id', value: helpId ? String(helpId) : '' },
  ].filter(({ value }) => value !== '');
}

function fontText({ face, points, weight, isItalic, characterSet = 0 }: DialogFont): string {
  return [
    `${face.value}, ${points} pt`,
    ...(weight ? [`weight ${weight}`] : []),
    ...(isItalic ? ['italic'] : []),
    ...(characterSet > 1 ? [`character set ${characterSet}`] : []),
  ].join(', ');
}

function identifierText(identifier: NameOrOrdinal): string {
  return typeof identifier === 'number' ? `#${identifier}` : identifier;
}
