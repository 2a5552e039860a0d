import { HOME_ASSISTANT_CONDITIONS } from '../../../src/targets/home-assistant/condition';
import { type ConditionOverride, OVERRIDE_MATCHES } from '../../../src/targets/home-assistant/overrides';
import { fillSelect } from '../../shared/editor/form';

const list = (): JQuery => $('#weather-publish-overrides');

function select(label: string, values: readonly string[], chosen = values[0]): JQuery {
  const options = values.map((value) => [value, value] as const);
  return fillSelect($('<select>', { 'aria-label': label }).css('width', '45%'), options, chosen);
}

export function prepareOverrides(overrides: readonly ConditionOverride[] = []): void {
  list().editableList({
    addButton: 'add a word',
    removable: true,
    height: 'auto',
    addItem(row: JQuery, _index: number, { match, condition }: Partial<ConditionOverride>) {
      row.append(
        select('Weather', OVERRIDE_MATCHES, match),
        ' → ',
        select("Home Assistant's word", HOME_ASSISTANT_CONDITIONS, condition),
      );
    },
  });
  for (const override of overrides) list().editableList('addItem', { ...override });
}

export function readOverrides(): ConditionOverride[] {
  return [...list().editableList('items')].map((row) => {
    const [match, condition] = [...$(row).find('select')].map(({ value }) => value);
    return { match, condition } as ConditionOverride;
  });
}
