import { type Definition, PALETTE } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { isBlank } from '../../shared/settings';
import {
  type FetchConfig,
  needsPlace,
  NO_PLACE,
  problemWithContact,
  problemWithStation,
  type ServiceChoice,
  SETTINGS,
} from '../config';
import { fitServicesTo, SERVICE_LIST } from './services';
import { prepareTownSearch } from './town';

const chosen = (services: unknown): readonly ServiceChoice[] =>
  SETTINGS.services.read(services) ?? SETTINGS.services.default;

const form = new Form(SETTINGS, {
  lists: { services: SERVICE_LIST },
  rules: {
    town: ({ latitude, longitude, services }) =>
      (isBlank(latitude) || isBlank(longitude)) && chosen(services).some(needsPlace) ? NO_PLACE : null,
    services: ({ services }) => chosen(services).map(problemWithStation).find(Boolean) ?? null,
    contact: ({ services, contact }) =>
      chosen(services)
        .map((choice) => problemWithContact(choice, contact))
        .find(Boolean) ?? null,
  },
});

function fitServices(): void {
  const [latitude, longitude] = (['latitude', 'longitude'] as const).map((name) =>
    SETTINGS[name].read(form.control(name).val() || null),
  );
  fitServicesTo(
    typeof latitude === 'number' && typeof longitude === 'number' ? { latitude, longitude } : null,
  );
}

export const definition: Definition<FetchConfig> = {
  ...PALETTE,
  icon: 'weather-type-fetch.svg',
  paletteLabel: 'weather fetch',
  inputs: 1,
  outputs: 1,
  outputLabels: ['code, with the report in msg.weather'],
  defaults: {
    ...form.properties(),
    proxy: { value: '', type: 'http proxy', required: false, label: SETTINGS.proxy.label },
  },
  label() {
    return this.name || (this.town ? `weather in ${this.town}` : 'weather fetch');
  },
  oneditprepare() {
    form.open(this);
    prepareTownSearch((name) => form.control(name));
    form.control('name').closest('.weather-type-form').on('change input', fitServices);
    fitServices();
  },
  oneditsave() {
    form.save(this);
  },
};
