import { render } from 'preact';
import type { ReviewHostMessage, ReviewPageMessage } from '../../src/protocol/review-messages';
import type { PageApi } from '../app/page-api';
import { consume } from '../input/keyboard';
import { focusListIfIdle } from './change-list';
import { ReviewPage } from './review-page';
import { parseReviewState } from './review-state';
import { ReviewStore } from './review-store';

export function startReview(vscode: PageApi<ReviewPageMessage>, root: HTMLElement): void {
  const store = new ReviewStore(
    (message) => vscode.postMessage(message),
    parseReviewState(vscode.getState()),
    () => {
      render(<ReviewPage store={store} />, root);
      vscode.setState(store.state);
    },
  );
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'F7' && !(event.key === 'F5' && event.altKey)) return;
    consume(event);
    store.step(event.shiftKey ? -1 : 1);
  });
  window.addEventListener('focus', focusListIfIdle);
  window.addEventListener('message', ({ data }: MessageEvent<ReviewHostMessage>) => {
    store.receive(data);
    focusListIfIdle();
  });
  vscode.postMessage({ kind: 'ready' });
}
