import type { ResourceType } from '../format';

const FILE_TYPE_NAMES = new Map([
  ['LVIN', 'LabVIEW VI'],
  ['LVCC', 'LabVIEW control'],
  ['LVAR', 'LabVIEW library'],
  ['LMNU', 'LabVIEW palette menu'],
  ['LVSB', 'LabVIEW external code'],
  ['iUWl', 'LabWindows/CVI user interface'],
  ['iuWl', 'LabWindows/CVI user interface'],
]);

export function fileTypeName(fileType: string): string {
  return FILE_TYPE_NAMES.get(fileType) ?? 'LabVIEW resources';
}

const TYPE_NAMES = new Map<ResourceType, string>(
  Object.entries({
    ADir: 'Library directory',
    BDHP: 'Block diagram',
    BDHb: 'Block diagram',
    BDHc: 'Block diagram',
    BDPW: 'Password record',
    CONP: 'Connector pane',
    CPRF: 'Member, compressed',
    DFDS: 'Default data',
    FPHP: 'Front panel',
    FPHb: 'Front panel',
    FPHc: 'Front panel',
    FTAB: 'Font table',
    HLPP: 'Help path',
    HLPT: 'Help topic',
    HLPW: 'Help URL',
    ICON: 'Icon, 1-bit',
    LIBN: 'Owning libraries',
    LIbd: 'Diagram links',
    LIds: 'Data space links',
    LIfp: 'Panel links',
    LIvi: 'VI links',
    LVSR: 'Save record',
    MNGI: 'Picture',
    'STR ': 'String',
    'STR#': 'String list',
    STRG: 'Description',
    TITL: 'Window title',
    TM80: 'Data space map',
    UCRF: 'Member',
    VCTP: 'Type table',
    VICD: 'Compiled code',
    icl4: 'Icon, 4-bit',
    icl8: 'Icon, 8-bit',
    vers: 'Version',
  }),
);

export function typeName(type: ResourceType): string | undefined {
  return TYPE_NAMES.get(type);
}
