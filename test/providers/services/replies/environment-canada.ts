const element = (text, $ = {}) => [text === '' ? { $ } : { _: text, $ }];
const stamps = (utc, local) => [
  { $: { zone: 'NDT', UTCOffset: '-2.5' }, timeStamp: [local] },
  { $: { zone: 'UTC', UTCOffset: '0' }, timeStamp: [utc] },
];
const half = (name, words, kind, degrees, more = {}) => ({
  period: element(name),
  abbreviatedForecast: [{ textSummary: [words], pop: element(more.pop ?? '') }],
  temperatures: [{ temperature: element(degrees, { class: kind }) }],
  precipitation: [{ accumulation: [{ amount: element(more.amount ?? '', { units: more.units }) }] }],
});

export const cityPage = {
  siteData: {
    location: [{ name: element('Cove', { lat: '47,50N', lon: '52,75O' }) }],
    warnings: [
      {
        event: [
          {
            $: {
              type: 'warning',
              description: 'ORANGE WARNING - WIND',
              alertColourLevel: 'orange',
              expiryTime: '20260310200000',
            },
            dateTime: stamps('20260310080000', '20260310053000'),
          },
          { $: { type: 'ended', description: 'FOG ADVISORY ENDED' } },
        ],
      },
    ],
    currentConditions: [
      {
        dateTime: stamps('20260310100000', '20260310073000'),
        condition: ['Bruine verglaçante'],
        iconCode: element('28'),
        temperature: element('-0,5'),
        windChill: element('-4'),
        dewpoint: element(''),
        pressure: element('99,8'),
        visibility: element('1,2'),
        wind: [{ speed: element('calme'), gust: element(''), bearing: element('0.0') }],
      },
    ],
    forecastGroup: [
      {
        dateTime: stamps('20260310080000', '20260310053000'),
        forecast: [
          half('Tuesday', 'Chance of showers', 'high', '4', { pop: '60', amount: '5', units: 'mm' }),
          half('Tuesday night', 'Snow', 'low', '-6', { amount: '10', units: 'cm' }),
          half('Wednesday', 'Sunny', 'high', '0'),
        ],
      },
    ],
    hourlyForecastGroup: [
      {
        hourlyForecast: [
          {
            $: { dateTimeUTC: '202603101100' },
            condition: [''],
            iconCode: element('06'),
            lop: element('40'),
            wind: [{ speed: element('36'), direction: element('SO') }],
          },
        ],
      },
    ],
  },
};

const both = (value) => ({ en: value, fr: value });
const measured = (value) => ({ value: both(value) });

export const geoMetCity = {
  geometry: { coordinates: [-123, 49] },
  properties: {
    currentConditions: {
      timestamp: both('2026-03-10T10:00:00Z'),
      condition: both('Not observed'),
      temperature: measured(12),
      windChill: measured(-9),
      wind: { speed: measured(9), bearing: measured(200) },
    },
    forecastGroup: {
      timestamp: both('2026-03-10T08:30:00Z'),
      forecasts: [
        {
          period: measured('Monday night'),
          temperatures: { temperature: [{ class: both('low'), ...measured(5) }] },
        },
        {
          period: measured('Tuesday'),
          abbreviatedForecast: { icon: { value: 13 } },
          temperatures: { temperature: [{ class: both('high'), ...measured(14) }] },
          winds: { periods: [{ speed: measured(18), gust: measured(0) }, { speed: measured(36) }] },
        },
      ],
    },
    hourlyForecastGroup: {
      hourlyForecasts: [
        { timestamp: '2026-03-10T11:00:00Z', condition: both('Clear'), iconCode: { value: 30 } },
      ],
    },
    warnings: [{ description: both('Rainfall warning'), eventIssue: both('2026-03-10T09:00:00Z') }],
  },
};
