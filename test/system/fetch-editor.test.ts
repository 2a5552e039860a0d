import { expect, test } from 'vitest';
import { eventually, openEditor, startNodeRed, startServices } from './support';
import {
  errorsOf,
  nodeIn,
  openForm,
  pressDeploy,
  pressDone,
  screenshot,
  statusOn,
  unfoldAll,
} from './support/editor';
import { faultsOf, useWideFont } from './support/looks';

const flow = [
  { id: 'tab', type: 'tab', label: 'Weather' },
  { id: 'fetch', type: 'weather-fetch', z: 'tab', x: 200, y: 100, wires: [[]] },
];

test('a town is found, the services that cover it are offered, and its weather arrives', async () => {
  const services = await startServices({ code: 61 });
  const nodeRed = await startNodeRed({ flow, env: { OPEN_METEO_GEOCODING_URL: services.url } });
  const page = await openEditor(nodeRed, { viewport: { width: 1400, height: 1200 } });
  await useWideFont(page);
  const form = await openForm(page, 'fetch');
  const offered = () => form.locator('.weather-type-option:visible > label').allInnerTexts();
  await screenshot(page, 'fetch empty');

  await form.getByLabel('Town').fill('Atlantis');
  await form.getByText('No town has that name').waitFor();
  await form.getByLabel('Town').fill('Bergen');
  await eventually(async () => expect(await form.getByLabel('Latitude').inputValue()).toBe('60.393'));
  expect(await offered()).toEqual(['Open-Meteo', 'MET Norway', 'Airport (METAR)']);
  await form.getByLabel('Which one').selectOption('Bergen <i>Point</i>, New Jersey, United States');
  expect(await offered()).toContain('NWS');
  await form.getByLabel('Which one').selectOption('Bergen, Lower Saxony, Germany');
  for (const name of ['MET Norway', 'Bright Sky', 'Airport (METAR)'])
    await form.getByRole('checkbox', { name }).check();
  expect(await form.getByRole('alert').allInnerTexts()).toEqual([
    expect.stringContaining('needs an airport'),
    expect.stringContaining('requires a contact'),
  ]);
  await screenshot(page, 'fetch problems');
  await form.getByLabel('Airport', { exact: true }).fill('eddm, enbr');
  await form.getByLabel('Contact').fill('me@example.org');
  await form.getByRole('link', { name: 'Non-commercial use only' }).waitFor();
  await unfoldAll(page);
  for (const box of await form.locator('#weather-fetch-copies input:visible').all())
    await box.fill(services.url);
  expect(await faultsOf(form)).toEqual([]);
  await screenshot(page, 'fetch filled');
  await pressDone(page);

  const saved = await nodeIn(page, 'fetch');
  expect(saved).toMatchObject({
    town: 'Bergen',
    longitude: '9.9637',
    timeZone: 'Europe/Berlin',
    services: { length: 5 },
  });
  expect(await errorsOf(page, 'fetch')).toEqual([]);
  await pressDeploy(page);
  await statusOn(page, 'fetch').getByText('Light rain · 14.0 °C · 5 services').waitFor();
  await screenshot(page, 'fetch running');
  await openForm(page, 'fetch');
  await pressDone(page);
  expect(await nodeIn(page, 'fetch')).toEqual(saved);
});

test('the town search needs the permission to edit', async () => {
  const services = await startServices();
  const adminAuth = { type: 'credentials', users: [], default: { permissions: 'read' } };
  const nodeRed = await startNodeRed({
    settings: { adminAuth },
    env: { OPEN_METEO_GEOCODING_URL: services.url },
  });
  expect((await fetch(`${nodeRed.url}/weather-type/towns?name=Bergen`)).status).toBe(401);
  expect(services.requests).toEqual([]);
});
