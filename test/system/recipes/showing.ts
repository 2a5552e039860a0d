// The recipes that show the weather, step by step as docs/recipes.md has them.
import { expect } from 'vitest';
import { eventually, openPage } from '../support';
import { importExample } from '../support/editor';

const [CLEAR, OVERCAST, LIGHT_RAIN] = [0, 3, 61];

export async function myTown({ user, services, mqtt }) {
  services.weather = { code: LIGHT_RAIN };
  const fetch = await user.add('weather-fetch', [0, 0]);
  const average = await user.add('weather-average', [300, 0], fetch);
  const publish = await user.add('weather-publish', [560, 0], average);
  await user.chooseTown(fetch, 'Bergen');
  await user.publishToHomeAssistant(publish);
  await user.deploy();

  await user.see(publish, 'connected: light_rain');
  await user.see(average, 'Light rain');
  await eventually(() => {
    expect(mqtt.latest('weather/home/code')).toBe('light_rain');
    expect(mqtt.latest('homeassistant/device/weather_home/config')).toContain('Home weather');
  });
}

export async function mySensors({ user, mqtt }) {
  const send = (name, values) =>
    mqtt.client.publishAsync(`zigbee2mqtt/${name}`, JSON.stringify(values), { retain: true });
  await send('terrace', { temperature: 12.5, humidity: 80, linkquality: 70 });
  await send('anna', { temperature: 22, humidity: 40, linkquality: 70 });
  const sensors = await user.add('mqtt in', [0, 0]);
  const station = await user.add('weather-station', [260, 0], sensors);
  const publish = await user.add('weather-publish', [500, 0], station);
  await user.chooseTopic(sensors, 'zigbee2mqtt/+');
  await user.publishToHomeAssistant(publish, 'Back yard');
  await user.deploy();
  await user.see(station, '°C');
  await user.edit(station, (form) =>
    form.locator('.weather-type-seen > div', { hasText: 'terrace' }).getByText('Whole message').click(),
  );
  await user.deploy();

  await user.see(publish, 'connected: 12.5 °C');
  await eventually(() => expect(mqtt.latest('weather/back_yard/humidity')).toBe('80'));
}

export async function rain({ user, services, mqtt }) {
  const hoursAgo = (hours) => Date.now() - hours * 3_600_000;
  services.weather = { code: OVERCAST, shower: { from: hoursAgo(9), to: hoursAgo(6), rate: 2.5 } };
  const fetch = await user.add('weather-fetch', [0, 0]);
  const average = await user.add('weather-average', [300, 60], fetch);
  const publish = await user.add('weather-publish', [560, 0], fetch, average);
  await user.chooseTown(fetch, 'Bergen');
  await user.edit(average, async (form) => {
    await form.getByLabel('Length').fill('1440');
    await form.getByLabel('Publish as').fill('Last 24 h');
  });
  await user.publishToHomeAssistant(publish, 'Lawn');
  await user.deploy();

  await user.see(average, '7.5 mm');
  await user.see(publish, '1 window');
  await eventually(() => {
    expect(Number(mqtt.latest('weather/lawn/windows/last_24_h/precipitation'))).toBeCloseTo(7.5, 1);
    const discovery = mqtt.messages.filter(({ topic }) => topic.startsWith('homeassistant/'));
    expect(JSON.stringify(discovery)).toContain('sensor.lawn_weather_last_24_h_precipitation');
  });
}

export async function wallCard({ user, services, nodeRed }) {
  services.weather = { code: CLEAR };
  await importExample(user.page, 'Dashboard card');
  await user.chooseTown('dashboard-fetch', 'Bergen');
  await user.deploy();

  await user.see('dashboard-fetch', '14.0 °C');
  await user.see('dashboard-card', 'Clear');
  const tablet = await openPage(`${nodeRed.url}/dashboard`);
  await eventually(async () => expect(await tablet.locator('.wx-temperature').innerText()).toBe('14°'));
}

export async function twoPlaces({ user, services, mqtt }) {
  services.weather = { code: OVERCAST };
  const publishers = [];
  for (const [row, [town, location]] of Object.entries({ Leeds: 'Town', Bergen: 'Cabin' }).entries()) {
    const fetch = await user.add('weather-fetch', [0, 80 * row]);
    const publish = await user.add('weather-publish', [300, 80 * row], fetch);
    await user.chooseTown(fetch, town);
    await user.publishToHomeAssistant(publish, location);
    publishers.push(publish);
  }
  await user.deploy();

  for (const publish of publishers) await user.see(publish, 'connected: heavy_clouds');
  expect(services.requests.map(({ query }) => query.get('latitude'))).toContainEqual(
    expect.stringMatching(/^53\.[78]/),
  );
  await eventually(() => {
    expect(mqtt.latest('homeassistant/device/weather_town/config')).toContain('Town weather');
    expect(mqtt.latest('homeassistant/device/weather_cabin/config')).toContain('Cabin weather');
  });
}
