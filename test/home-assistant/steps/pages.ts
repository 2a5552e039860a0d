import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { eventually, openPage } from '../../system/support';
import { screenshot } from '../../system/support/editor';
import type { HomeAssistant } from '../support/home-assistant';
import type { Household } from '../support/household';
import { everything } from './weather';

const DASHBOARD = 'the-weather';
const CARD = {
  type: 'weather-forecast',
  entity: 'weather.garden_weather',
  forecast_type: 'daily',
  secondary_info_attribute: 'wind_speed',
};

/** Home Assistant's frontend, signed in. */
async function openFrontend(home: HomeAssistant): Promise<Page> {
  const page = await openPage(`${home.url}/manifest.json`, { viewport: { width: 1280, height: 900 } });
  // The integrations' logos come from the internet.
  await page.route(/brands\.home-assistant\.io|\/api\/brands\//, (route) => route.abort());
  const tokens = { hassUrl: home.url, access_token: home.token, expires: Date.now() + 1e7 };
  await page.evaluate((text) => localStorage.setItem('hassTokens', text), JSON.stringify(tokens));
  return page;
}

async function visit(page: Page, url: string, awaitedText: string): Promise<void> {
  await page.goto(url);
  await page.getByText(awaitedText).first().waitFor();
  await page.locator('#ha-launch-screen').waitFor({ state: 'detached' });
  // Icons are loaded after the text.
  await page.waitForLoadState('networkidle');
}

/** This makes docs/images/home-assistant.png, when SCREENSHOTS names a folder. */
async function screenshotSideBySide(page: Page, pictures: Buffer[], name: string): Promise<void> {
  const images = pictures.map((picture) => `<img src="data:image/png;base64,${picture.toString('base64')}">`);
  await page.goto('about:blank');
  await page.setViewportSize({ width: 1200, height: 560 });
  await page.setContent(
    `<body style="margin: 0; display: flex; align-items: center; background: #fafafa">${images.join('')}`,
  );
  await screenshot(page, name);
}

export async function pagesShowTheWeatherAndNeverNone({ home, nodeRed }: Household) {
  const config = { views: [{ title: 'Weather', cards: [CARD] }] };
  await home.command('lovelace/dashboards/create', { url_path: DASHBOARD, title: 'Weather' });
  await home.command('lovelace/config/save', { url_path: DASHBOARD, config });
  const page = await openFrontend(home);

  const device = (await home.command('config/device_registry/list')).find(
    ({ name }) => name === 'Garden weather',
  );
  await visit(page, `${home.url}/config/devices/device/${device.id}`, 'PM2.5');
  await page.getByText('Gale warning').first().waitFor();
  const devicePicture = await page.screenshot({ clip: { x: 256, y: 0, width: 688, height: 560 } });

  await visit(page, `${home.url}/${DASHBOARD}`, '25°');
  const card = page.locator('hui-weather-forecast-card');
  const untilWindIs = (text: string) =>
    eventually(async () => {
      expect((await card.locator('.attribute').innerText()).replaceAll(/\s+/g, ' ').trim()).toBe(text);
    });
  await untilWindIs('36 km/h (W)');
  const cardPicture = await card.locator('ha-card').screenshot();

  const missing = { windBearing: null, humidity: null, uvIndex: null, pressure: null };
  await nodeRed.inject('garden', { weather: everything(missing) });
  await home.until('sensor.garden_weather_wind_bearing', 'unknown');
  await untilWindIs('36 km/h');
  expect(JSON.stringify(await home.entities('garden_weather'))).not.toContain('None');
  await nodeRed.inject('garden', { weather: everything() });

  await screenshotSideBySide(page, [devicePicture, cardPicture], `home-assistant-${home.release}`);
  await page.close();
}
