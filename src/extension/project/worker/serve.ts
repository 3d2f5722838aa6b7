/** The worker's program, the same in Node and in a browser. It answers tasks in the order in which they come. */
import { messageOf } from '../../../text/error-message';
import { answerTask } from './answers';
import type { Answer, Task } from './jobs';

export interface Port {
  addEventListener(type: 'message', listener: (event: { data: Task }) => void): void;
  postMessage(answer: Answer): void;
}

export function serve(port: Port): void {
  port.addEventListener('message', ({ data }) => {
    try {
      port.postMessage(answerTask(data));
    } catch (error) {
      port.postMessage({ findings: [], problems: [`Cannot be read: ${messageOf(error)}.`] });
    }
  });
}
