const row = (clock, values) => ({
  wmo: 95_000,
  lat: -34.9,
  lon: 138.6,
  aifstime_utc: `20260310${clock}00`,
  local_date_time_full: `20260310${Number(clock) + 1030}00`,
  ...values,
});

export const bomObservations = (values = {}) => ({
  observations: {
    data: [
      row('0900', { air_temp: 25 }),
      row('1000', {
        air_temp: 21,
        weather: '-',
        cloud: '-',
        wind_spd_kmh: 0,
        wind_dir: 'CALM',
        vis_km: '-',
        press_qnh: 1011,
        rain_trace: '1.4',
        ...values,
      }),
    ],
  },
});

const metadata = { response_timestamp: '2026-03-10T10:29:00Z' };

export const bomAppNow = {
  metadata: { ...metadata, observation_time: '2026-03-10T10:20:00Z' },
  data: {
    temp: 20,
    temp_feels_like: 18,
    wind: { speed_kilometre: 18, direction: 'SSE' },
    gust: null,
    max_gust: { speed_kilometre: 90 },
    rain_since_9am: 3,
  },
};

export const bomAppHours = {
  metadata,
  data: [
    {
      time: '2026-03-10T10:00:00Z',
      icon_descriptor: 'shower',
      is_night: true,
      uv: 0,
      rain: { chance: 30, amount: { min: 0, max: 1 } },
      wind: { gust_speed_kilometre: 36 },
    },
  ],
};

export const bomAppDays = {
  metadata,
  data: [
    {
      date: '2026-03-10T16:00:00Z',
      icon_descriptor: 'rain',
      temp_max: 24,
      temp_min: null,
      uv: { max_index: 7 },
      rain: { chance: 95, amount: { min: 8, max: 20 } },
    },
  ],
};

export const bomAppWarnings = {
  metadata,
  data: ['new', 'cancelled'].map((phase) => ({
    phase,
    short_title: 'Severe Thunderstorm Warning',
    warning_group_type: 'major',
    issue_time: phase === 'new' ? '2026-03-10T10:00:00Z' : '2026-03-10T08:00:00Z',
  })),
};
