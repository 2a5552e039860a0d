// What a user does in Node-RED's editor.
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { readExample } from './examples';
import { PACKAGE } from './install';
import { eventually } from './waiting';

/** With SCREENSHOTS set to a folder, the page is saved there. */
export async function screenshot(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

/** Saves the nodes of the open tab, with their statuses and nothing else. */
export async function screenshotOfFlow(page: Page, name: string): Promise<void> {
  if (!process.env.SCREENSHOTS) return;
  await page.evaluate("RED.actions.invoke('core:select-none')");
  await page.mouse.move(0, 0);
  const clip = await page.locator('g.red-ui-flow-node-group').evaluateAll((groups, margin) => {
    const parts = '.red-ui-flow-node, .red-ui-flow-node-button, .red-ui-flow-node-status-label';
    const boxes = groups
      .filter(({ id }) => RED.nodes.node(id).type !== 'comment')
      .flatMap((group) => [...group.querySelectorAll(parts)].map((part) => part.getBoundingClientRect()))
      .filter(({ width }) => width > 0);
    const edges = (side) => boxes.map((box) => box[side]);
    const [x, y] = [Math.min(...edges('left')) - margin, Math.min(...edges('top')) - margin];
    const [right, bottom] = [Math.max(...edges('right')) + margin, Math.max(...edges('bottom')) + margin];
    return { x, y, width: right - x, height: bottom - y };
  }, 14);
  const style = '.red-ui-workspace-chart-grid, .red-ui-notification { display: none !important; }';
  await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), clip, style });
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

export async function importExample(page: Page, name: string): Promise<void> {
  const dialog = await openImportDialog(page, 'Examples');
  const entry = dialog.getByText(name, { exact: true });
  // The tree is drawn anew while its parts arrive, which can undo a click.
  await eventually(async () => {
    if (!(await entry.isVisible())) await dialog.getByText(PACKAGE).click();
    await entry.click({ timeout: 5000 });
  }, 60_000);
  await page.locator('#red-ui-clipboard-dialog-ok').click();
  await showTab(page, name);
}

export async function showTab(page: Page, name: string): Promise<void> {
  const [{ id }] = readExample(name);
  await page.locator(`#red-ui-tab-${id}`).waitFor({ state: 'attached' });
  await page.evaluate(`RED.workspaces.show('${id}')`);
}

/** Gives the new node's id. */
export async function dragFromPalette(page: Page, type: string, x: number, y: number): Promise<string> {
  const before = (await flowIn(page)).map(({ id }) => id);
  await page.locator(`.red-ui-palette-node[data-palette-type="${type}"]`).hover();
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 4 });
  await page.mouse.up();
  return eventually(async () => (await flowIn(page)).find(({ id }) => !before.includes(id)).id);
}

export async function drawWire(page: Page, from: string, to: string): Promise<void> {
  await page.locator(`g[id="${from}"] .red-ui-flow-port-output .red-ui-flow-port`).hover();
  await page.mouse.down();
  const input = await page.locator(`g[id="${to}"] .red-ui-flow-port-input .red-ui-flow-port`).boundingBox();
  await page.mouse.move(input.x + input.width / 2, input.y + input.height / 2, { steps: 2 });
  await page.mouse.up();
  await eventually(async () => expect((await nodeIn(page, from)).wires[0]).toContain(to));
}

/** Opens a node's form, and waits until it has slid into place. */
export async function openForm(page: Page, id: string) {
  const form = page.locator('#dialog-form');
  // The editor times the two clicks itself, so on a busy machine it can take them for two single ones.
  await eventually(async () => {
    if ((await form.count()) === 0) await page.locator(`g[id="${id}"] > .red-ui-flow-node`).dblclick();
    await form.waitFor({ timeout: 5000 });
  }, 60_000);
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
