import { useLayoutEffect, useState } from 'preact/hooks';

/** The answer to the latest question. The one before stays until it arrives, so that nothing flickers. */
export function useAnswer<Answer>(ask: () => Promise<Answer>, inputs: unknown[]): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useLayoutEffect(() => {
    let isLatest = true;
    void ask().then((arrived) => isLatest && setAnswer(arrived));
    return () => {
      isLatest = false;
    };
  }, inputs);
  return answer;
}
