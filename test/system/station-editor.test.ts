import { expect, test } from 'vitest';
import { eventually, openEditor, startMosquitto, startNodeRed, subscribe } from './support';
import { errorsOf, nodeIn, openForm, pressDeploy, pressDone, screenshot, statusOn } from './support/editor';
import { faultsOf, useWideFont } from './support/looks';

const KEY = '0F1E2D3C4B5A69788796A5B4C3D2E1F0';
const MARKUP = '<img src=x onerror=alert(1)>';

const MESSAGES = {
  'zigbee2mqtt/terrace': '{"temperature": 12.5, "humidity": 80, "linkquality": 70}',
  'zigbee2mqtt/anna': '{"temperature": 22, "humidity": 40, "linkquality": 70}',
  'roof/anemo': `{"PASSKEY": "${KEY}", "gust": 54, "volts": 3.1, "${MARKUP}": 1}`,
  'cmd/relay7': 'ON',
};

test('a station is set up by clicks, from the messages on a broker', async () => {
  const broker = await startMosquitto();
  const { client } = await subscribe(broker);
  for (const [topic, payload] of Object.entries(MESSAGES))
    await client.publishAsync(topic, payload, { retain: true, qos: 1 });
  const nodeRed = await startNodeRed({
    flow: [
      {
        id: 'in',
        type: 'mqtt in',
        topic: '#',
        qos: '0',
        datatype: 'auto-detect',
        broker: 'b',
        wires: [['s']],
      },
      { id: 's', type: 'weather-station', wires: [['out']] },
      { id: 'out', type: 'debug' },
      { id: 'b', type: 'mqtt-broker', broker: '127.0.0.1', port: broker.port, keepalive: '60' },
    ],
  });
  const page = await openEditor(nodeRed, { viewport: { width: 1500, height: 1200 } });
  await useWideFont(page);
  await statusOn(page, 's').getByText('Set units').waitFor();

  const form = await openForm(page, 's');
  const topic = (name) => form.locator('.weather-type-seen > div', { hasText: name });
  const row = (index) => form.locator('[data-list] > li').nth(index);
  await topic('roof/anemo').getByText(MARKUP).waitFor();
  expect([
    await form.locator('.weather-type-seen img').count(),
    (await form.innerHTML()).includes(KEY),
  ]).toEqual([0, false]);
  await screenshot(page, 'station seen');

  await topic('terrace').getByText('Whole message').click();
  expect(await form.getByRole('status').innerText()).toContain('Now only the rows are read.');
  await topic('roof/anemo').getByText('gust: 54').click();
  expect(await form.getByRole('status').innerText()).toBe('Added a row for gust. Choose its unit.');
  await row(1).getByLabel('Unit').selectOption('km/h');
  await row(1).getByLabel('Maximum age').fill('10');
  await form.getByLabel('Filter the topics').fill('relay');
  await form.getByRole('button', { name: 'ON', exact: true }).click();
  await row(2).getByLabel('Field').selectOption('precipitating');
  expect(await faultsOf(form)).toEqual([]);
  await screenshot(page, 'station rows');
  await pressDone(page);
  expect(await errorsOf(page, 's')).toEqual([]);
  expect((await nodeIn(page, 's')).sensors).toEqual([
    { topic: 'zigbee2mqtt/terrace' },
    { topic: 'roof/anemo', key: 'gust', field: 'windGust', unit: 'km/h', maxAgeMinutes: 10 },
    { topic: 'cmd/relay7', field: 'precipitating' },
  ]);

  await pressDeploy(page);
  await statusOn(page, 's').getByText('Light rain, 12.5 °C').waitFor();
  await eventually(() =>
    expect(nodeRed.received('out').at(-1).weather).toMatchObject({
      humidity: 80,
      windGust: 15,
      warnings: [],
    }),
  );
  await screenshot(page, 'station status');
});
