import { counted } from '../../../text/numbers';
import type { Container, Fact, Format } from '../../contract/format';
import { readOnly } from '../../shared/read-only';
import { type NeLayout, readNe, recognizeNe } from '../containers/ne';
import { win16Format } from '../format';
import type { WindowsResource } from '../resource';
import { TYPE, typeName } from '../types';
import { neEditing } from './editing';
import { NE_REASON } from './reasons';

export const neFormat: Format<WindowsResource, NeLayout> = {
  ...(win16Format as Format<WindowsResource>),
  ...readOnly(NE_REASON),
  id: 'ne',
  name: '16-bit Windows executable',
  extensions: ['exe', 'dll', 'drv', 'fon', 'icl', 'vbx'],
  recognize: recognizeNe,
  // A long DOS program may come before the header.
  recognizeWhole: recognizeNe,
  read: readNe,
  gather: undefined,
  editing: neEditing,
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
