const icon = (letter) => `https://example.com/30x30/${letter}.png`;
const station = (stationid, lat, lon, values) => ({
  stationid,
  stationname: `Station ${stationid}`,
  lat,
  lon,
  timestamp: '2026-03-10T11:20:00',
  ...values,
});

export const buienradar = {
  actual: {
    stationmeasurements: [
      station(1, 51, 5.8, { temperature: 9, iconurl: icon('AA') }),
      station(2, 53.2, 5, { windspeed: 12 }),
      station(3, 53.2, 5.7, {
        temperature: 6,
        iconurl: icon('q'),
        precipitation: 9,
        rainFallLastHour: 2,
        sunpower: 40,
      }),
      station(6260, 52.1, 5.2, { temperature: 8, weatherdescription: 'Zwaar bewolkt' }),
    ],
  },
  forecast: {
    fivedayforecast: [
      {
        day: '2026-03-11T00:00:00',
        mintemperature: '-3/-1',
        maxtemperatureMin: 6,
        maxtemperatureMax: 8,
        mmRainMin: 1,
        mmRainMax: 4,
        wind: 4,
        windDirection: 'zo',
        iconurl: icon('w'),
      },
    ],
  },
};
