import type { HostAction, HostMessage } from '../../protocol/messages';
import type { CodePage } from '../../text/code-pages';
import type { ResourceDocument } from '../documents/document';
import type { DocumentRegistry } from '../documents/registry';
import type { ViewChoices } from '../documents/view-choices';
import type { FileAccess } from '../files/file-access';
import type { InnerFiles } from '../inner-files/inner-files';
import type { CallerSearch } from '../project/caller-search';
import type { Navigator } from '../project/navigator';
import type { PayloadService } from './payload-service';
import type { SoughtPlace } from './sought-place';

/** All that the handler of a request or command may use. */
export interface ViewContext {
  readonly document: ResourceDocument;
  readonly payloads: PayloadService;
  readonly callers: CallerSearch;
  readonly navigator: Navigator;
  readonly documents: DocumentRegistry;
  readonly soughtPlace: SoughtPlace;
  readonly files: FileAccess;
  readonly innerFiles: InnerFiles;
  readonly viewChoices: ViewChoices;
  readonly post: (message: HostMessage) => void;
  readonly runAction: (action: HostAction) => Promise<void>;
  readonly chooseCodePage: (codePage: CodePage) => Promise<void>;
}
