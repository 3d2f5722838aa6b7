import type { Contents } from '../../../contract/format';
import type { WindowsResource } from '../../resource';
import type { PeContainer } from './read-pe';

const DLL_FLAG = 0x2000;

export function isDll(contents: Contents<WindowsResource>): boolean {
  const isPe = contents.format.id === 'pe' && 'layout' in contents;
  return isPe && ((contents as PeContainer).layout.headers.flags & DLL_FLAG) !== 0;
}
