// The recipes that have a rule, step by step as docs/recipes.md has them.
import { expect } from 'vitest';
import { eventually } from '../support';

const [CLEAR, LIGHT_RAIN] = [0, 61];

async function startFrom(form, preset) {
  await form.getByLabel('Start from').selectOption(preset);
  await form.getByText('What to send').click();
}

/** A town's weather and an Inject node go into a rule, which commands a device over MQTT. */
async function addAskedRule(user) {
  const fetch = await user.add('weather-fetch', [0, 0]);
  const inject = await user.add('inject', [0, 80]);
  const rule = await user.add('weather-rule', [300, 40], fetch, inject);
  const command = await user.add('mqtt out', [520, 0], rule);
  await user.chooseTown(fetch, 'Bergen');
  return { inject, rule, command };
}

export async function awning({ user, services, mqtt }) {
  services.weather = { code: LIGHT_RAIN };
  const { inject, rule, command } = await addAskedRule(user);
  await user.edit(rule, async (form) => {
    await startFrom(form, 'Awning');
    await form.getByLabel('Maximum age').fill('45');
    await user.chooseToSend(form, 'For yes', 'string', 'retract');
    await user.chooseToSend(form, 'For no', 'string', 'allow');
  });
  await user.chooseTopic(command, 'awning/command');
  await user.chooseRepeat(inject, 'Every 10 min', async (form) => {
    await form.locator('#inject-time-type-select').selectOption('interval');
    await form.locator('#inject-time-interval-count').fill('10');
    await form.locator('#inject-time-interval-units').selectOption('minutes');
  });
  await user.deploy();

  await user.see(rule, /^yes · Rain/);
  await user.see(command, 'connected');
  const sent = mqtt.payloads('awning/command').length;
  await user.press(inject);
  await eventually(() => expect(mqtt.payloads('awning/command').slice(sent)).toContain('retract'));
}

export async function blinds({ user, mqtt }) {
  const sensor = await user.add('mqtt in', [-60, 0]);
  const station = await user.add('weather-station', [160, 0], sensor);
  const rule = await user.add('weather-rule', [380, 0], station);
  const command = await user.add('mqtt out', [560, 0], rule);
  await user.chooseTopic(sensor, 'garden/light');
  await user.edit(station, async (form) => {
    await form.getByRole('button', { name: 'Use Bergen' }).click();
    expect(await form.getByLabel('Latitude').inputValue()).toBe('60.393');
    // The sun may have set in Bergen, so the station moves to where it is noon on the equator.
    const hours = (Date.now() / 3_600_000) % 24;
    await form.getByLabel('Latitude').fill('0');
    await form.getByLabel('Longitude').fill(((12 - hours) * 15).toFixed(1));
  });
  await user.edit(rule, async (form) => {
    await startFrom(form, 'Blinds');
    await user.chooseToSend(form, 'For yes', 'string', 'CLOSE');
    await user.chooseToSend(form, 'For no', 'string', 'OPEN');
  });
  await user.chooseTopic(command, 'blinds/command');
  await user.deploy();

  await user.see(command, 'connected');
  await mqtt.client.publishAsync('garden/light', '{"illuminance": 115000}', { retain: true });
  await user.see(rule, /^yes · Sunshine/);
  await eventually(() => expect(mqtt.payloads('blinds/command')).toEqual(['CLOSE']));
}

export async function frost({ user, services, nodeRed }) {
  services.weather = { code: CLEAR, laterTemperature: -2 };
  const fetch = await user.add('weather-fetch', [0, 0]);
  const rule = await user.add('weather-rule', [260, 0], fetch);
  const notifier = await user.add('debug', [500, 0], rule);
  await user.chooseTown(fetch, 'Bergen');
  await user.edit(rule, async (form) => {
    await startFrom(form, 'Frost');
    await user.chooseToSend(form, 'For yes', 'the reason');
    await user.chooseToSend(form, 'For no', 'no message');
  });
  await user.deploy();

  await user.see(rule, /^yes/);
  await eventually(() =>
    expect(nodeRed.received(notifier)).toMatchObject([
      { payload: 'Temperature in the next 12 hours: -2 °C, below 3 °C.' },
    ]),
  );
}

export async function sprinkler({ user, services, mqtt }) {
  services.weather = { code: CLEAR };
  const { inject, rule, command } = await addAskedRule(user);
  await user.edit(rule, async (form) => {
    await startFrom(form, 'Sprinkler');
    await form.getByLabel('Send', { exact: true }).selectOption('Only when asked');
    await user.chooseToSend(form, 'For yes', 'no message');
    await user.chooseToSend(form, 'For no', 'string', 'start');
  });
  await user.chooseTopic(command, 'sprinkler/command');
  await user.chooseRepeat(inject, 'Each day at 6:00', async (form) => {
    await form.locator('#inject-time-type-select').selectOption('at a specific time');
    await form.locator('#inject-time-time').fill('06:00');
  });
  await user.deploy();

  await user.see(rule, 'no · Rainfall in the last 24 hours: 0 mm, not above 5 mm. …');
  await user.see(command, 'connected');
  await user.press(inject);
  await eventually(() => expect(mqtt.payloads('sprinkler/command')).toEqual(['start']));
}
