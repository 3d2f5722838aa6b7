import { createContext } from 'preact';
import type { EditVerdict, Link } from '../../src/protocol';

/** What a table, a tree or a text can have done, wherever it is shown. */
export interface PreviewActions {
  follow?: (link: Link) => void;
  /** Absent where nothing can be edited. */
  editText?: (editKey: string, text: string) => Promise<EditVerdict>;
}

export const PreviewActionsContext = createContext<PreviewActions>({});
