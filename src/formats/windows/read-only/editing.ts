/** References and exports work as in a .res file, and every edit is refused. */
import type { Editing } from '../../contract/editing';
import { editing16, editing32 } from '../editing/editing';
import type { WindowsResource } from '../resource';
import { COFF_REASON, NE_REASON } from './reasons';

export const coffEditing = { ...(editing32 as Editing<WindowsResource>), refuseResult: () => COFF_REASON };
export const neEditing = { ...(editing16 as Editing<WindowsResource>), refuseResult: () => NE_REASON };
