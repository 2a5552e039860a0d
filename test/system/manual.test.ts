import { expect, test } from 'vitest';
import { openPage, startNodeRed } from './support';
import { screenshot } from './support/editor';

/** The bcrypt hash of "drizzle". */
const PASSWORD = '$2b$04$vxwMyGFlUlv3L6G2B4EZ0u6e5lrs6M2ts29pkmUs5hb58q/s4tx6e';

test("a node's help opens the manual, behind a login and under another root", async () => {
  const user = { username: 'me', password: PASSWORD, permissions: '*' };
  const nodeRed = await startNodeRed({
    settings: { httpAdminRoot: '/house/admin', adminAuth: { type: 'credentials', users: [user] } },
  });
  const editor = await openPage(`${nodeRed.url}/house/admin`);
  await editor.locator('#node-dialog-login-username').fill('me');
  await editor.locator('#node-dialog-login-password').fill('drizzle');
  await editor.locator('#node-dialog-login-submit').click();
  await editor.locator('.red-ui-palette-node[data-palette-type="weather-format"]').waitFor();
  await editor.locator('#red-ui-loading-progress').waitFor({ state: 'hidden' });
  await editor.evaluate("RED.sidebar.help.show('weather-format')");

  const opened = editor.waitForEvent('popup');
  await editor.locator('.red-ui-help:visible a[href*="/manual/"]').first().click();
  const manual = await opened;
  await manual.waitForLoadState();
  await screenshot(editor, 'manual-help');
  await screenshot(manual, 'manual-page');
  expect(await manual.locator('h1').innerText()).toContain('Dashboard');
  expect(
    await manual
      .locator('img')
      .first()
      .evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(0);

  await manual.setViewportSize({ width: 390, height: 800 });
  const pages = await manual.locator('nav a').evaluateAll((links) => links.map(({ href }) => href));
  for (const page of pages) {
    expect((await manual.goto(page)).status(), page).toBe(200);
    expect(await manual.evaluate('document.documentElement.scrollWidth'), page).toBeLessThanOrEqual(390);
  }
  await manual.getByRole('navigation').getByRole('link', { name: 'The nodes' }).click();
  await manual.locator('table').first().waitFor();
  await screenshot(manual, 'manual-phone');
});
