import { DAY, toIso } from '../../model/time';
import { latLon, type Service } from './service';

const dateOf = (time: number): string => toIso(time).slice(0, 10);

export const brightSky: Service = {
  id: 'bright-sky',
  name: 'Bright Sky',
  origin: 'https://api.brightsky.dev',
  offer: "Germany: the DWD's observations, 7 days, the past day's rain and alerts.",
  terms: { text: "Any use, under the DWD's terms", url: 'https://brightsky.dev/docs/' },
  area: [[47.2, 55.1, 5.8, 15.1]],
  endpoints: [
    {
      name: 'observation',
      content: 'observation',
      leastMinutes: 5,
      absentStatus: 404,
      address: ({ position }) => `/current_weather?${latLon(position)}`,
    },
    {
      name: 'forecast',
      content: 'forecast',
      leastMinutes: 15,
      absentStatus: 404,
      address: ({ position, now }) =>
        `/weather?${latLon(position)}&date=${dateOf(now - DAY)}&last_date=${dateOf(now + 7 * DAY)}T21:00`,
    },
    {
      name: 'alerts',
      content: 'alerts',
      leastMinutes: 5,
      absentStatus: 404,
      address: ({ position }) => `/alerts?${latLon(position)}`,
    },
  ],
};
