import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { dragFromPalette, drawWire, nodeIn, openBrokerForm, openForm } from '../support/editor';
import { pressDeploy, pressDone, pressUpdate, screenshot, statusOn } from '../support/editor';
import { faultsOf } from '../support/looks';

async function expectNoFaults(form: Locator): Promise<void> {
  expect(await faultsOf(form)).toEqual([]);
}

/** Someone at the editor, who has a broker. Each method is one step of a recipe. */
export class User {
  /** Begins the names of screenshots. */
  task = '';

  constructor(
    readonly page: Page,
    private readonly broker: { url: string; port: number },
    private readonly services: { url: string },
  ) {}

  /** Drags a node to a place on the canvas, and wires other nodes into it. */
  async add(type: string, [x, y]: [number, number], ...sources: string[]): Promise<string> {
    const id = await dragFromPalette(this.page, type, 500 + x, 260 + y);
    for (const source of sources) await drawWire(this.page, source, id);
    return id;
  }

  async edit(id: string, fill: (form: Locator) => Promise<unknown>): Promise<void> {
    const form = await openForm(this.page, id);
    await fill(form);
    const { type } = await nodeIn(this.page, id);
    if (type.startsWith('weather-')) await expectNoFaults(form);
    await screenshot(this.page, `${this.task}, ${type}`);
    await pressDone(this.page);
  }

  /** The address of the stand-in is the one setting that no recipe has. */
  chooseTown(fetch: string, town: string): Promise<void> {
    return this.edit(fetch, async (form) => {
      await form.getByLabel('Town').fill(town);
      await form.getByLabel('Which one').waitFor();
      await form.getByText('Your own copy of a service').click();
      await form.locator('#weather-fetch-url-open-meteo').fill(this.services.url);
    });
  }

  publishToHomeAssistant(publish: string, location?: string): Promise<void> {
    return this.edit(publish, async (form) => {
      await this.chooseBroker(form, async () => {
        const brokerForm = await openBrokerForm(this.page, 'add');
        await brokerForm.getByLabel('Address').fill(this.broker.url);
      });
      if (location) {
        // The first recipe has taken the location that a new node comes with.
        const warning = form.getByText('Another node has this location');
        await warning.waitFor();
        await form.getByLabel('Location').fill(location);
        await warning.waitFor({ state: 'hidden' });
      }
      await form.getByLabel('Home Assistant', { exact: true }).check();
    });
  }

  /** For Node-RED's own MQTT nodes. */
  chooseTopic(mqtt: string, topic: string): Promise<void> {
    return this.edit(mqtt, async (form) => {
      await this.chooseBroker(form, async () => {
        const brokerForm = await openBrokerForm(this.page, 'add');
        await brokerForm.locator('#node-config-input-broker').fill('127.0.0.1');
        await brokerForm.locator('#node-config-input-port').fill(String(this.broker.port));
      });
      await form.locator('#node-input-topic').fill(topic);
    });
  }

  /** In a rule's form. `kind` is an entry in the menu at the left of the box. */
  async chooseToSend(form: Locator, label: string, kind: string, text?: string): Promise<void> {
    const row = form.locator('.form-row', { has: this.page.getByText(label, { exact: true }) });
    await row.locator('.red-ui-typedInput-type-select').click();
    await this.page.locator('.red-ui-typedInput-options:visible').getByText(kind, { exact: true }).click();
    if (text) await row.getByRole('textbox').fill(text);
  }

  /** For an Inject node. Its name is only for the picture. */
  chooseRepeat(inject: string, name: string, repeat: (form: Locator) => Promise<unknown>): Promise<void> {
    return this.edit(inject, async (form) => {
      await form.getByLabel('Name', { exact: true }).fill(name);
      await repeat(form);
    });
  }

  press(inject: string): Promise<void> {
    return this.page.locator(`g[id="${inject}"] .red-ui-flow-node-button-button`).click();
  }

  deploy(): Promise<void> {
    return pressDeploy(this.page);
  }

  see(id: string, status: string | RegExp): Promise<void> {
    return statusOn(this.page, id).getByText(status).waitFor();
  }

  /** The broker is entered once, and after that it is in the list. */
  private async chooseBroker(form: Locator, enter: () => Promise<void>): Promise<void> {
    const list = form.locator('#node-input-broker');
    if ((await list.locator('option').count()) > 1) {
      await list.selectOption({ index: 0 });
    } else {
      await enter();
      await screenshot(this.page, `${this.task}, broker`);
      await pressUpdate(this.page);
    }
  }
}
