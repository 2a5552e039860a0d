import { type Definition, editorDefaults, PALETTE } from '../../shared/editor/definition';
import { prepareInputProperty, showDefaults } from '../../shared/editor/form';
import { type ParseConfig, SETTINGS } from '../config';

export const definition: Definition<ParseConfig> = {
  ...PALETTE,
  icon: 'weather-type-parse.svg',
  paletteLabel: 'weather parse',
  inputs: 1,
  outputs: 1,
  defaults: editorDefaults(SETTINGS),
  label() {
    return this.name || 'weather parse';
  },
  oneditprepare() {
    showDefaults(SETTINGS, this);
    prepareInputProperty();
  },
};
