import { counted } from '../../../text/numbers';
import type { Editing } from '../../contract/editing';
import type { Container, Fact, Format } from '../../contract/format';
import { readOnly } from '../../shared/read-only';
import { type NeLayout, readNe, recognizeNe } from '../containers/ne';
import { editing16 } from '../editing/editing';
import { win16Format } from '../format';
import type { WindowsResource } from '../resource';
import { TYPE, typeName } from '../types';

const REASON =
  'A 16-bit Windows program or font file is read-only. To change its resources, copy or export them to a .res file.';

export const neFormat: Format<WindowsResource, NeLayout> = {
  ...(win16Format as Format<WindowsResource>),
  ...readOnly(REASON),
  id: 'ne',
  name: '16-bit Windows executable',
  extensions: ['exe', 'dll', 'drv', 'fon', 'icl', 'vbx'],
  recognize: recognizeNe,
  // A long DOS program may come before the header.
  recognizeWhole: recognizeNe,
  read: readNe,
  gather: undefined,
  editing: { ...(editing16 as Editing<WindowsResource>), refuseResult: () => REASON },
  title,
  typeName,
  fileFacts,
};

function title({ layout, resources }: Container<WindowsResource, NeLayout>): string {
  if (!layout.isLibrary) return 'Windows program, 16-bit';
  return resources.some(({ type }) => type === TYPE.font)
    ? 'Windows font file, 16-bit'
    : 'Windows library, 16-bit';
}

function fileFacts({ layout: { windowsVersion, alignment } }: Container<WindowsResource, NeLayout>): Fact[] {
  return [
    ...(windowsVersion ? [{ label: 'Made for', value: `Windows ${windowsVersion}` }] : []),
    ...(alignment ? [{ label: 'Resources padded to', value: counted(alignment, 'byte') }] : []),
  ];
}
