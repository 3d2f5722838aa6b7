import type { Format } from '../../contract/format';
import { readOnly } from '../../shared/read-only';
import { type CoffLayout, readCoff, recognizeCoff } from '../containers/coff';
import { win32Format } from '../format';
import type { WindowsResource } from '../resource';
import { coffEditing } from './editing';
import { COFF_REASON } from './reasons';

export const coffFormat: Format<WindowsResource, CoffLayout> = {
  ...(win32Format as Format<WindowsResource>),
  ...readOnly(COFF_REASON),
  id: 'coff',
  name: 'COFF object',
  extensions: ['obj', 'o', 'syso', 'res'],
  recognize: recognizeCoff,
  // The resource section may come after many others.
  recognizeWhole: recognizeCoff,
  read: readCoff,
  gather: undefined,
  emptyFile: undefined,
  editing: coffEditing,
  title: () => 'Windows resources in a COFF object',
  fileFacts: ({ layout: { machine } }) => (machine ? [{ label: 'Machine', value: machine }] : []),
};
