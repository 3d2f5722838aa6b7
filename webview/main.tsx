import '@vscode/codicons/dist/codicon.css';
import './app/page.css';
import './widgets/lists.css';
import './detail/detail.css';
import './previews/previews.css';
import './previews/picture/picture.css';
import './previews/data/data.css';
import './previews/text-edit/text-edit.css';
import './previews/mesh/mesh.css';
import './previews/playback/playback.css';
import './previews/dialog/dialog.css';
import './drawing/drawing.css';
import './review/review.css';
import type { PageApi } from './app/page-api';
import { startEditor } from './app/start-editor';
import { startReview } from './review/start-review';

declare function acquireVsCodeApi(): PageApi<unknown>;

const root = document.getElementById('root') as HTMLElement;
document.body.dataset.vscodeContext = JSON.stringify({ preventDefaultContextMenuItems: true });
(root.dataset.page === 'review' ? startReview : startEditor)(acquireVsCodeApi(), root);
