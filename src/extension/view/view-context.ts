import type { HostAction, HostMessage } from '../../protocol/messages';
import type { CodePage } from '../../text/code-pages';
import type { ResourceDocument } from '../documents/document';
import type { ViewChoices } from '../documents/view-choices';
import type { FileAccess } from '../files/file-access';
import type { InnerFiles } from '../inner-files/inner-files';
import type { PayloadService } from './payload-service';

/** All that the handler of a request or command may use. */
export interface ViewContext {
  readonly document: ResourceDocument;
  readonly payloads: PayloadService;
  readonly files: FileAccess;
  readonly innerFiles: InnerFiles;
  readonly viewChoices: ViewChoices;
  readonly post: (message: HostMessage) => void;
  readonly runAction: (action: HostAction) => Promise<void>;
  readonly chooseCodePage: (codePage: CodePage) => Promise<void>;
}
