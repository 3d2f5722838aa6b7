import type { Page } from 'playwright-core';

const STALLED_MILLISECONDS = 1000;

/**
 * The browser build of VS Code 1.100 replaces its service worker for each webview, and loads no page until that
 * is done. Now and then Chromium leaves the new worker waiting for minutes. Stopping the old one lets it in.
 */
export async function releaseStalledServiceWorkers(page: Page) {
  const session = await page.context().newCDPSession(page);
  const timers = new Map<string, NodeJS.Timeout>();
  const release = () => session.send('ServiceWorker.stopAllWorkers').catch(() => undefined);
  session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    for (const { versionId, status } of versions) {
      clearTimeout(timers.get(versionId));
      if (status === 'installed') timers.set(versionId, setTimeout(release, STALLED_MILLISECONDS).unref());
    }
  });
  await session.send('ServiceWorker.enable');
}
