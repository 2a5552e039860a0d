import { addChoices, choicesOf } from '../../shared/editor/controls';
import { type Definition, PALETTE } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { type AverageConfig, problemWithLength, SETTINGS } from '../config';
import { labelOf } from './label';

const form = new Form(SETTINGS, {
  lists: {
    sources: {
      columns: {
        name: { label: 'Source name', placeholder: 'As in its parse node' },
        maxAgeMinutes: { label: 'Its maximum age, in minutes', placeholder: 'As above' },
      },
      addButton: 'add a source',
      sortable: true,
    },
  },
  rules: { windowMinutes: ({ windowType, windowMinutes }) => problemWithLength(windowType, windowMinutes) },
});

function addContextStores(): void {
  const { stores = [] } = (Reflect.get(RED.settings, 'context') ?? {}) as { stores?: string[] };
  addChoices(form.control('contextStore'), choicesOf(stores));
}

/** A fixed block is sent when it closes, so Send has other choices for it. */
function fitSendToWindow(): void {
  const isFixed = form.control('windowType').val() === 'fixed';
  const send = form.control('sendOn');
  send
    .children('[value="input"]')
    .text(isFixed ? 'Each block, as it closes' : 'On every input, and on change');
  send.children('[value="interval"]').prop('hidden', isFixed);
  if (isFixed && send.val() === 'interval') send.val('input').trigger('change');
}

export const definition: Definition<AverageConfig> = {
  ...PALETTE,
  icon: 'weather-type-average.svg',
  paletteLabel: 'weather average',
  inputs: 1,
  outputs: 1,
  outputLabels: ['code, with the summary in msg.weather'],
  defaults: form.properties(),
  label() {
    return this.name || labelOf(this);
  },
  oneditprepare() {
    addContextStores();
    form.open(this);
    form.control('windowType').on('change', fitSendToWindow);
  },
  oneditsave() {
    form.save(this);
  },
};
