import { decodeText } from '../../text/code-pages';
import { stringToBytes } from '../../text/code-units';
import type { ResourceType } from '../contract/format';
import type { MacResource } from './container/layout';

const TYPE_NAMES = new Map<ResourceType, string>(
  Object.entries({
    ALRT: 'Alert',
    BNDL: 'Bundle',
    CDEF: 'Control code',
    CNTL: 'Control',
    CODE: 'Code segment',
    CURS: 'Cursor',
    DITL: 'Item list',
    DLOG: 'Dialog',
    DRVR: 'Driver',
    FOND: 'Font family',
    FONT: 'Bitmap font',
    FREF: 'File reference',
    'ICN#': 'Large 1-bit icon',
    ICON: 'Icon',
    INIT: 'Extension code',
    LDEF: 'List code',
    MBAR: 'Menu bar',
    MDEF: 'Menu code',
    MENU: 'Menu',
    NFNT: 'Bitmap font',
    'PAT ': 'Pattern',
    'PAT#': 'Pattern list',
    PICT: 'Picture',
    'PNG ': 'PNG image',
    SICN: 'Small icon list',
    SIZE: 'Memory needs',
    'STR ': 'String',
    'STR#': 'String list',
    TEXT: 'Text',
    TMPL: 'Template',
    WDEF: 'Window code',
    WIND: 'Window',
    actb: 'Alert colours',
    alis: 'Alias',
    alrx: 'Alert options',
    cctb: 'Control colours',
    cfrg: 'Code fragments',
    cicn: 'Colour icon',
    clut: 'Colour table',
    crsr: 'Colour cursor',
    dctb: 'Dialog colours',
    dlgx: 'Dialog options',
    fctb: 'Font colours',
    icl4: 'Large 4-bit icon',
    icl8: 'Large 8-bit icon',
    'icm#': 'Mini 1-bit icon',
    icm4: 'Mini 4-bit icon',
    icm8: 'Mini 8-bit icon',
    icns: 'Icon suite',
    'ics#': 'Small 1-bit icon',
    ics4: 'Small 4-bit icon',
    ics8: 'Small 8-bit icon',
    ictb: 'Item colours',
    mctb: 'Menu colours',
    pltt: 'Palette',
    ppat: 'Pixel pattern',
    sfnt: 'Outline font',
    'snd ': 'Sound',
    styl: 'Text styles',
    utf8: 'UTF-8 text',
    utxt: 'UTF-16 text',
    vers: 'Version',
    wctb: 'Window colours',
    xmnu: 'Menu options',
  }),
);

/** Resources that the system looks up by id. */
const FIXED_IDS = new Map(
  Object.entries({
    'vers 1': 'File version',
    'vers 2': 'Product version',
    'SIZE -1': 'Suggested memory',
    'SIZE 0': 'Preferred memory',
    'SIZE 1': 'Minimum memory',
    'CODE 0': 'Jump table',
    'cfrg 0': 'Code fragment list',
    'STR  -16396': 'Missing application’s name',
    'STR  -16397': 'Missing application message',
  }),
);
const CUSTOM_ICON_ID = -16455;

export const ICON_FAMILY = 'ICN# icl8 icl4 ics# ics8 ics4 icm# icm8 icm4 icns'.split(' ');

/** A code that is not ASCII is shown in hex, so its spelling on a Mac serves as its name. */
export function typeName(type: ResourceType): string | undefined {
  const isSpelled = typeof type === 'string' && /[\x80-\xFF]/.test(type) && /^[ -~\x80-\xFF]+$/.test(type);
  return isSpelled ? decodeText(stringToBytes(type), 'macintosh') : TYPE_NAMES.get(type);
}

export function knownAs({ type, id }: MacResource): string | undefined {
  return id === CUSTOM_ICON_ID && ICON_FAMILY.includes(type) ? 'Custom icon' : FIXED_IDS.get(`${type} ${id}`);
}

/** Those that hold machine code. */
export const CODE_TYPES: readonly ResourceType[] =
  'CODE CDEF LDEF MDEF MBDF WDEF DRVR INIT FKEY PACK XCMD XFCN cdev'.split(' ');
