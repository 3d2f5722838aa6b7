import type { ResourceType } from '../format';

const TYPE_NAMES = new Map<ResourceType, string>(
  Object.entries({
    APPF: 'Launch flags',
    APPV: 'Version',
    BBMP: 'Bitmap',
    BMAP: 'Bitmap',
    BOOL: 'Boolean',
    BPNT: 'Point',
    BYTE: '8-bit integer',
    CADA: 'Translations',
    CHAR: 'Character',
    CSTR: 'String',
    CURS: 'Cursor',
    DBLE: 'Double',
    FLOT: 'Float',
    ICON: 'Large icon',
    JPEG: 'JPEG image',
    'JPG ': 'JPEG image',
    LLNG: '64-bit integer',
    LONG: '32-bit integer',
    MICN: 'Mini icon',
    MIMS: 'MIME type',
    MSGG: 'Message',
    OFFT: 'File offset',
    PICT: 'Picture',
    'PNG ': 'PNG image',
    PNTR: 'Pointer',
    RAWT: 'Raw data',
    RECT: 'Rectangle',
    RGBC: 'Colour',
    SHRT: '16-bit integer',
    SIZT: 'Size',
    SSZT: 'Signed size',
    TEXT: 'Text',
    TIME: 'Time',
    UBYT: '8-bit unsigned',
    ULLG: '64-bit unsigned',
    ULNG: '32-bit unsigned',
    USHT: '16-bit unsigned',
    VICN: 'Vector icon',
    bits: 'Image',
  }),
);

export function typeName(type: ResourceType): string | undefined {
  return TYPE_NAMES.get(type);
}
