import type { Editing } from '../../contract/editing';
import type { Format } from '../../contract/format';
import { readOnly } from '../../shared/read-only';
import { type CoffLayout, readCoff, recognizeCoff } from '../containers/coff';
import { editing32 } from '../editing/editing';
import { win32Format } from '../format';
import type { WindowsResource } from '../resource';

const REASON =
  'A COFF object file is read-only. Edit the .res or .rc that it was made from, or export its resources to a .res file.';

export const coffFormat: Format<WindowsResource, CoffLayout> = {
  ...(win32Format as Format<WindowsResource>),
  ...readOnly(REASON),
  id: 'coff',
  name: 'COFF object',
  extensions: ['obj', 'o', 'syso', 'res'],
  recognize: recognizeCoff,
  // The resource section may come after many others.
  recognizeWhole: recognizeCoff,
  read: readCoff,
  gather: undefined,
  emptyFile: undefined,
  editing: { ...(editing32 as Editing<WindowsResource>), refuseResult: () => REASON },
  title: () => 'Windows resources in a COFF object',
  fileFacts: ({ layout: { machine } }) => (machine ? [{ label: 'Machine', value: machine }] : []),
};
