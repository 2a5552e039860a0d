import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { findProgram } from './processes';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

/** A page in headless Chromium, until the test ends. The test fails if it asks for anything beyond loopback. */
export async function openPage(url: string, options: BrowserContextOptions = {}): Promise<Page> {
  const executablePath = findProgram('chromium', 'chromium-browser', 'google-chrome');
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const outside: string[] = [];
  onTestFinished(async () => {
    await browser.close();
    expect(outside, 'requests beyond loopback').toEqual([]);
  });
  const page = await browser.newPage({
    viewport: { width: 1400, height: 1000 },
    locale: 'en-US',
    ...options,
  });
  page.setDefaultTimeout(60_000);
  await page.route(
    (address) => address.hostname !== '127.0.0.1',
    (route) => {
      outside.push(route.request().url());
      return route.abort();
    },
  );
  await page.goto(url);
  return page;
}

/** Node-RED's editor, once it shows the flows. */
export async function openEditor(nodeRed: { url: string }, options?: BrowserContextOptions): Promise<Page> {
  const page = await openPage(nodeRed.url, options);
  await page.locator('#red-ui-workspace-tabs .red-ui-tab').first().waitFor();
  await page.locator('#red-ui-loading-progress').waitFor({ state: 'hidden' });
  return page;
}
