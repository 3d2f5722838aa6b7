import { createContext } from 'preact';
import type { Link, Place } from '../../src/protocol/messages';
import type { TextEditing } from './text-edit/text-editing';

/** A text of a preview. It can be edited if it has a key. */
export interface Editable {
  editKey?: string;
  text: string;
}

/** What a table, a tree or a text can have done, wherever it is shown. */
export interface PreviewActions {
  /** What a search has led to. It is a new object each time. */
  found?: Pick<Place, 'row'>;
  follow?: (link: Link) => void;
  /** Absent where nothing can be edited. */
  texts?: {
    editing: TextEditing;
    begin: (editable: Editable) => void;
    isOpen: (editable: Editable) => boolean;
  };
}

export const PreviewActionsContext = createContext<PreviewActions>({});
