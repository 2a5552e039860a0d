import { expect, test } from 'vitest';
import { COLD } from '../../rules/support';
import { collect, helper, loadFlow, send } from '../../support/flows';
import { deploy, pass, until } from '../average/support';

const flowOf = (rule = {}, ...others) => [
  { id: 'frost', type: 'weather-rule', name: 'Frost', rules: [COLD], wires: [['card']], ...rule },
  { id: 'card', type: 'weather-format', format: 'card', timeZone: 'UTC', wires: [['out']] },
  { id: 'out', type: 'helper', wires: [] },
  ...others,
];

async function start(...flow) {
  helper.settings({});
  await loadFlow(flowOf(...flow));
  const out = collect('out');
  await send('card', { topic: 'wall', payload: 'clear' });
  await until(() => out.length > 0);
  return out;
}

const rulesIn = (out) => out.at(-1).payload.rules.map(({ name, answer }) => `${name}: ${answer}`);

test('follows a rule that sends nothing for its answer, with the values of now', async () => {
  const out = await start({ offPayloadType: 'nothing' });
  await send('frost', { payload: { temperature: 1 } });
  await until(() => rulesIn(out).length > 0);
  expect(rulesIn(out)).toEqual(['Frost: Yes']);
  for (const temperature of [5, 9]) await send('frost', { payload: { temperature } });
  await pass(1);
  expect(out.at(-1).payload.rules).toMatchObject([
    { answer: 'No', reason: 'Temperature now: 9 °C, not below 3 °C.' },
  ]);
});

test('names a rule with each of its topics', async () => {
  const out = await start({ perTopic: true });
  await send('frost', { topic: 'hill', payload: { temperature: 5 } });
  await send('frost', { topic: 'valley', payload: { temperature: 1 } });
  await pass(1);
  expect(rulesIn(out)).toEqual(['Frost (hill): No', 'Frost (valley): Yes']);
});

test('after a deploy the card is sent again, with a rule for as long as that is wired to it', async () => {
  await start();
  await send('frost', { payload: { temperature: 1 } });
  for (const [wires, rules] of [
    [['card'], ['Frost: Yes']],
    [[], []],
  ]) {
    await deploy(flowOf({ wires: [wires] }));
    const out = collect('out');
    await pass(1);
    expect([out.at(-1).payload.now.text, rulesIn(out)]).toEqual(['Clear', rules]);
  }
});

test('remembers a rule that reached it by way of another node', async () => {
  const flow = [{ wires: [['relay']] }, { id: 'relay', type: 'helper', wires: [] }];
  await start(...flow);
  const relayed = collect('relay');
  await send('frost', { payload: { temperature: 1 } });
  await send('card', relayed[0]);
  await deploy(flowOf(...flow));
  const out = collect('out');
  await pass(1);
  expect(rulesIn(out)).toEqual(['Frost: Yes']);
});

test('with no message, it is sent when an hour ends and not before', async () => {
  const out = await start({ wires: [[]] });
  await pass(59);
  expect(out).toHaveLength(1);
  await pass(1);
  expect([out.length, out[1].topic, out[1].payload.hours[23].text]).toEqual([2, 'wall', 'Clear']);
});
