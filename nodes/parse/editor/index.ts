import { CODES } from '../../../src/model/codes';
import {
  addChoices,
  type Choice,
  choicesOf,
  LANGUAGE_CHOICES,
  showValue,
} from '../../shared/editor/controls';
import { type Definition, PALETTE } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { POSITION_RULES } from '../../shared/editor/position';
import { type ParseConfig, ROUTES, SETTINGS } from '../config';
import { prepareTrial } from './trial';

const form = new Form(SETTINGS, {
  choices: { language: LANGUAGE_CHOICES },
  lists: {
    overrides: {
      columns: {
        match: { label: 'Phrase or code' },
        code: { label: 'Its meaning', choices: choicesOf([...CODES, 'unknown']) },
      },
      addButton: 'add an override',
    },
  },
  rules: POSITION_RULES,
});

/** Until the list comes, the saved provider stands in the select under its id. */
function addProviders(): void {
  const select = form.control('provider');
  void $.getJSON(ROUTES.providers, (providers: Choice[]) => {
    const chosen = select.val();
    select.children().slice(1).remove();
    providers.sort(([, a], [, b]) => a.localeCompare(b));
    showValue(addChoices(select, providers), chosen);
  });
}

export const definition: Definition<ParseConfig> = {
  ...PALETTE,
  icon: 'weather-type-parse.svg',
  paletteLabel: 'weather parse',
  inputs: 1,
  outputs: 1,
  outputLabels: ['code, with the report in msg.weather'],
  defaults: form.properties(),
  label() {
    return this.name || (this.source ? `parse ${this.source}` : 'weather parse');
  },
  oneditprepare() {
    form.open(this);
    addProviders();
    prepareTrial(() => form.values());
  },
  oneditsave() {
    form.save(this);
  },
};
