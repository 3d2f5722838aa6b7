/**
 * u16 1, u16 button width, u16 button height, u16 count, then u16 commands, of which 0 is a separator.
 * The buttons' pictures lie side by side in the bitmap that has the toolbar's id or name.
 */
import { unsupported } from '../../../binary/format-error';
import { type ResourceInFile, WindowsPayloadReader } from './payload-reader';

export interface Toolbar {
  readonly width: number;
  readonly height: number;
  readonly commands: readonly number[];
}

export function parseToolbar(source: ResourceInFile): Toolbar {
  const reader = new WindowsPayloadReader(source, 'the toolbar');
  const version = reader.u16();
  if (version !== 1) throw unsupported(`the toolbar has version ${version}`);
  const [width, height, count] = [reader.u16(), reader.u16(), reader.u16()];
  reader.need(count * 2);
  return { width, height, commands: Array.from({ length: count }, () => reader.u16()) };
}
