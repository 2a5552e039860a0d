// What a user does in Node-RED's editor.
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { eventually } from './waiting';

/** With SCREENSHOTS set to a folder, the page is saved there. */
export async function screenshot(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

/** Node-RED 5 is light, whatever the system prefers, until the user's settings say otherwise. */
export async function chooseDarkTheme(page: Page): Promise<void> {
  await page.evaluate("RED.actions.invoke('core:show-user-settings')");
  await page.locator('#user-settings-view-dark-theme').selectOption('dark');
  await closeTray(page, '#node-dialog-ok');
  expect(await page.locator('html').getAttribute('class')).toContain('nr-theme-dark');
}

export async function openImportDialog(page: Page, tab: 'Clipboard' | 'Examples') {
  await page.evaluate("RED.actions.invoke('core:show-import-dialog')");
  const dialog = page.locator('#red-ui-clipboard-dialog');
  await dialog.getByRole('link', { name: tab }).click();
  return dialog;
}

/** Gives the new node's id. */
export async function dragFromPalette(page: Page, type: string, x: number, y: number): Promise<string> {
  await page.locator(`.red-ui-palette-node[data-palette-type="${type}"]`).hover();
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
  return eventually(async () => (await flowIn(page)).find((node) => node.type === type).id);
}

/** Opens a node's form, and waits until it has slid into place. */
export async function openForm(page: Page, id: string) {
  await page.locator(`g[id="${id}"] > .red-ui-flow-node`).dblclick();
  return shownForm(page, '#dialog-form');
}

/** From the open form of a publish node. */
export async function openBrokerForm(page: Page, button: 'edit' | 'add' = 'edit') {
  await page.locator(`#node-input-btn-broker-${button}`).click();
  return shownForm(page, '#node-config-dialog-edit-form');
}

async function shownForm(page: Page, selector: string) {
  const form = page.locator(selector);
  await form.getByLabel('Name', { exact: true }).click();
  return form;
}

export async function unfoldAll(page: Page): Promise<void> {
  const folded = page.locator('.red-ui-tray:last-child details:not([open]) > summary:visible');
  while ((await folded.count()) > 0) await folded.first().click();
}

async function closeTray(page: Page, button: string): Promise<void> {
  await page.locator(button).click();
  await page.locator(button).waitFor({ state: 'detached' });
}

export const pressDone = (page: Page) => closeTray(page, '#node-dialog-ok');
export const pressUpdate = (page: Page) => closeTray(page, '#node-config-dialog-ok');

/** The nodes as they would be deployed. */
export function flowIn(page: Page) {
  return page.evaluate('RED.nodes.createCompleteNodeSet({ credentials: false })');
}

export async function nodeIn(page: Page, id: string) {
  return (await flowIn(page)).find((node) => node.id === id);
}

/** What the red triangle on a node says. */
export function errorsOf(page: Page, id: string): Promise<string[]> {
  return page.evaluate(`RED.nodes.node(${JSON.stringify(id)}).validationErrors`);
}

export function statusOn(page: Page, id: string) {
  return page.locator(`g[id="${id}"] .red-ui-flow-node-status-label`);
}

/** Refuses a flow that would reach beyond this machine. */
export async function pressDeploy(page: Page): Promise<void> {
  const addresses = (await flowIn(page)).flatMap(({ type, url, broker, services }) => {
    if (type === 'weather-fetch') return services.map((service) => service.url ?? service.id);
    return type === 'http request' || type.endsWith('-broker') ? [url ?? broker] : [];
  });
  expect(addresses.filter((address) => !/^(\w+:\/\/)?127\.0\.0\.1(:|$)/.test(address))).toEqual([]);
  const answer = page.waitForResponse((response) => response.url().endsWith('/flows'));
  await page.locator('#red-ui-header-button-deploy').click();
  expect((await answer).ok()).toBe(true);
}
