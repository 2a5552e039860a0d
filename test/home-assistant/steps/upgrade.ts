import { type Household, publishNode } from '../support/household';

const TOTAL = 'sensor.upgraded_weather_precipitation_total';
const STATE = 'weather/upgraded/homeassistant/state';

/** An earlier release gave Home Assistant the gauge's own counter, as `total_increasing`. */
const EARLIER_DISCOVERY = {
  device: { identifiers: ['weather_upgraded'], name: 'Upgraded weather' },
  origin: { name: 'node-red-contrib-weather-type' },
  state_topic: STATE,
  components: {
    precipitation_total: {
      platform: 'sensor',
      name: 'Precipitation total',
      unique_id: 'weather_upgraded-precipitation_total',
      value_template: '{{ value_json.precipitation_total }}',
      device_class: 'precipitation',
      state_class: 'total_increasing',
      unit_of_measurement: 'mm',
    },
  },
};

/** 1 mm falls before the upgrade and 1 mm after it. `recorderSumsWhatFell` checks the sum. */
export async function anUpgradeKeepsTheRainSensor({ home, nodeRed, deploy }: Household) {
  const publish = (topic: string, payload: object) =>
    home.api('services/mqtt/publish', { topic, payload: JSON.stringify(payload), retain: true });
  await publish('homeassistant/device/weather_upgraded/config', EARLIER_DISCOVERY);
  for (const total of [500, 501]) {
    await publish(STATE, { precipitation_total: total });
    await home.until(TOTAL, total);
  }
  await deploy(publishNode('upgraded'));
  for (const fallen of [0, 1]) {
    await nodeRed.inject('upgraded', { payload: { precipitationTotal: 501 + fallen } });
    await home.until(TOTAL, fallen, { state_class: 'total' });
  }
}
