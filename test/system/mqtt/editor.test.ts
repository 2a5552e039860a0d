import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { eventually, openEditor, startMosquitto, startNodeRed } from '../support';
import {
  nodeIn,
  openBrokerForm,
  openForm,
  pressDone,
  pressUpdate,
  screenshot,
  unfoldAll,
} from '../support/editor';
import { flowOf, untilRetained } from './flow';

const ROOM = '<CQCSysCfg:Weather CQCSysCfg:Drv="Sky" CQCSysCfg:Scale="F"/>';

async function openPublishForm(flow) {
  const nodeRed = await startNodeRed({ flow });
  const page = await openEditor(nodeRed);
  await openForm(page, 'o');
  await page.locator('#weather-publish-topic').getByText('weather/garden/code').waitFor();
  async function saved(id) {
    await pressDone(page);
    return nodeIn(page, id);
  }
  return { page, saved };
}

test('the publish form shows what to copy, reads a room, and saves own words', async () => {
  const broker = await startMosquitto();
  const { page, saved } = await openPublishForm(flowOf({ url: broker.url.replace('//', '//anna:secret@') }));
  await unfoldAll(page);
  await page.getByLabel('Location').fill('roof');
  await page.getByLabel('Units', { exact: true }).selectOption('imperial');
  await page.getByLabel('Room config').fill(ROOM);
  await page.getByText('add a word').click();
  await page.getByLabel('Weather', { exact: true }).selectOption('mist');
  await page.getByLabel("Home Assistant's word").selectOption('cloudy');
  await page.getByText('Copy XML').click();
  await page.locator('.red-ui-popover').getByText('copied').waitFor();

  const [entity] = parseYaml(await page.getByLabel('Weather entity').inputValue())['template weather_roof'][0]
    .weather;
  expect(entity).toMatchObject({ name: 'Roof weather', temperature_unit: '°F' });
  const xml = await page.getByLabel('Driver config').inputValue();
  expect(xml).toContain(`MQTTAddr="127.0.0.1" MQTTPort="${broker.port}"`);
  expect(xml).toContain('Topic="weather/roof/cqc/CurIcon"');
  expect(xml + (await page.locator('body').innerText())).not.toContain('secret');
  expect(await saved('o')).toMatchObject({
    location: 'roof',
    cqcScale: 'F',
    cqcMoniker: 'Sky',
    conditionOverrides: [{ match: 'mist', condition: 'cloudy' }],
  });
});

test('the broker form moves a typed password out of the address', async () => {
  const broker = await startMosquitto();
  const { page, saved } = await openPublishForm(flowOf(broker));
  await openBrokerForm(page);
  await page.getByLabel('Address').fill(broker.url.replace('//', '//anna:secret@'));
  await page.getByLabel('User name').focus();
  await eventually(async () => expect(await page.getByLabel('Password').inputValue()).toBe('secret'));
  await pressUpdate(page);
  const exported = await saved('b');
  expect(exported.url).toBe(broker.url);
  expect(JSON.stringify(exported)).not.toContain('secret');
});

test("the forms say where the connection's status goes, and how to get it under another base", async () => {
  const { page, saved } = await openPublishForm(flowOf(await startMosquitto()));
  const hint = () => page.locator('#weather-publish-connection').innerText();
  await unfoldAll(page);
  expect(await hint()).toMatch(/weather\/_connections\/<client id>\s*$/);
  await page.getByLabel('Base topic').fill('sky');
  expect(await hint()).toContain('outside this base topic');
  await openBrokerForm(page);
  await unfoldAll(page);
  await page.locator('#node-config-input-baseTopic').fill('sky');
  expect(await page.getByLabel('Status topic').getAttribute('placeholder')).toBe(
    'sky/_connections/<client id>',
  );
  await pressUpdate(page);
  await eventually(async () => expect(await hint()).toMatch(/sky\/_connections\/<client id>\s*$/));
  expect(await saved('b')).toMatchObject({ baseTopic: 'sky' });
});

test('the form keeps the names of a saved node, offers plain ids, and shows who has the suffix', async () => {
  const broker = await startMosquitto();
  const [brokerNode, saved] = flowOf(broker, { location: 'Back yard' });
  const plain = (id, location) => ({ ...saved, id, location, plainIds: true });
  const nodeRed = await startNodeRed({
    flow: [brokerNode, saved, plain('early', 'Leeds'), plain('late', 'LEEDS')],
  });
  await nodeRed.inject('early', { payload: 'fog' });
  await nodeRed.inject('late', { payload: 'mist' });
  const topics = await untilRetained(broker, { 'weather/leeds/status': 'online' });
  const page = await openEditor(nodeRed);
  const untilShown = (topic) =>
    eventually(async () => expect(await page.locator('#weather-publish-topic').innerText()).toBe(topic));
  for (const [id, code] of [
    ['early', 'fog'],
    ['late', 'mist'],
  ]) {
    await openForm(page, id);
    await untilShown(
      Object.keys(topics).find((topic) => /^weather\/\w+\/code$/.test(topic) && topics[topic] === code),
    );
    expect(await page.getByLabel('Plain ids').isVisible()).toBe(false);
    await pressDone(page);
  }
  await openForm(page, 'o');
  await untilShown('weather/back_yard_81b8e098be/code');
  await pressDone(page);
  expect((await nodeIn(page, 'o')).plainIds).toBe(false);
  await openForm(page, 'o');
  await page.getByLabel('Plain ids').check();
  await untilShown('weather/back_yard/code');
  await page.getByLabel('Location').fill('leeds');
  await page.getByText('one of the two gets a suffix').waitFor();
  await screenshot(page, 'plain-ids');
});
