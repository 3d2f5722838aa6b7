import { selectByDescription, selectByIndex } from '../api/selection';
import type { Contents, Resource } from '../formats/contract/format';
import { concerning, UsageError } from './command';

export const SELECTION_OPTIONS = { index: { type: 'string' }, resource: { type: 'string' } } as const;

export const SELECTION_HELP = [
  '  --index N         the resource at this place in “resfile list”',
  '  --resource WHICH  or the one with this id or name: 100, MAINICON, dialog:100, RCDATA:SPLASH, 6:1:de-DE',
  '                    “icon” is the icon that Explorer shows, and “version” the version resource',
];

export type Selector = (file: string, contents: Contents) => Resource;

/** Nothing if neither option was given. */
export function parseSelection(
  { index, resource }: { index?: string; resource?: string },
  { prefersRoles = false } = {},
): Selector | undefined {
  if (index !== undefined && resource !== undefined)
    throw new UsageError('give --index or --resource, not both');
  if (resource !== undefined)
    return (file, contents) => concerning(file, () => selectByDescription(contents, resource, prefersRoles));
  if (index === undefined) return undefined;
  if (!/^\d+$/.test(index)) throw new UsageError(`--index takes a whole number from 0, not “${index}”`);
  return (file, contents) => concerning(file, () => selectByIndex(contents, Number(index)));
}
