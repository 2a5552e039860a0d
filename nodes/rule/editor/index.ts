import { attempt } from '../../../src/model/result';
import { checkRows } from '../../../src/rules/row';
import { LANGUAGE_CHOICES } from '../../shared/editor/controls';
import { type Definition, PALETTE } from '../../shared/editor/definition';
import { Form } from '../../shared/editor/form';
import { problemWithRows, type RuleConfig, SETTINGS, subjectsOf } from '../config';
import { payloadOf, PAYLOADS } from '../payloads';
import { chosenUnits, preparePresets } from './presets';
import { rowEditor } from './row';

const payloadChecks = PAYLOADS.map(({ setting, state }) => [
  setting,
  (values: Record<string, unknown>) => attempt(() => payloadOf(state, values)).err?.message ?? null,
]);

const form = new Form(SETTINGS, {
  choices: { language: LANGUAGE_CHOICES },
  lists: { rules: { editor: rowEditor(chosenUnits), addButton: 'add a row', sortable: true } },
  rules: { rules: ({ rules }) => problemWithRows(rules), ...Object.fromEntries(payloadChecks) },
});

function preparePayloads(): void {
  for (const { setting, state } of PAYLOADS) {
    const control = form.control(setting);
    const answer = { value: 'answer', label: String(state), hasValue: false };
    const reason = { value: 'reason', label: 'the reason', hasValue: false };
    const nothing = { value: 'nothing', label: 'no message', hasValue: false };
    control
      .typedInput({
        types: [answer, 'str', 'num', 'bool', 'json', reason, nothing],
        typeField: form.control(`${setting}Type`),
      })
      .typedInput('width', 'var(--weather-type-control-width)');
    control.next().find('input').attr('aria-label', SETTINGS[setting].label);
  }
}

export const definition: Definition<RuleConfig> = {
  ...PALETTE,
  icon: 'weather-type-rule.svg',
  paletteLabel: 'weather rule',
  inputs: 1,
  outputs: 1,
  outputLabels: ['yes, no or unknown, with msg.reason'],
  defaults: form.properties(),
  label() {
    const rows = attempt(() => checkRows(this.rules ?? SETTINGS.rules.default)).val;
    return this.name || (rows ? `rule: ${subjectsOf(rows)}` : 'weather rule');
  },
  oneditprepare() {
    form.open(this);
    preparePresets(form);
    preparePayloads();
  },
  oneditsave() {
    form.save(this);
  },
};
