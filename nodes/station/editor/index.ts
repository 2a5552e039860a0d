import { UNIT_CHOICES } from '../../shared/editor/controls';
import { type Definition, PALETTE } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { POSITION_RULES } from '../../shared/editor/position';
import { SETTINGS, type StationConfig } from '../config';
import { rowEditor } from './row';
import { prepareSeen } from './seen';
import { offerTowns } from './towns';

const form = new Form(SETTINGS, {
  choices: { units: UNIT_CHOICES },
  lists: { sensors: { editor: rowEditor, addButton: 'add a row' } },
  rules: POSITION_RULES,
});

export const definition: Definition<StationConfig & { id: string }> = {
  ...PALETTE,
  icon: 'weather-type-station.svg',
  paletteLabel: 'weather station',
  inputs: 1,
  outputs: 1,
  outputLabels: ['code, with the report in msg.weather'],
  defaults: form.properties(),
  label() {
    return this.name || 'weather station';
  },
  oneditprepare() {
    form.open(this);
    offerTowns((place) => form.fill(place));
    const list = form.control('sensors');
    prepareSeen(this.id, (row) => {
      list.editableList('addItem', { ...row });
      return list.children().length;
    });
  },
  oneditsave() {
    form.save(this);
  },
};
