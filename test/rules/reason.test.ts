import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/model/languages';
import { PRESET_IDS, presetsIn } from '../../src/rules/presets';
import { COLD, GUST, hours, RAIN, ruleOf } from './support';

const SUM = { field: 'precipitation', when: 'next', minutes: 120, is: 'above', value: 0.1, unit: 'in' };

test.each([
  [[GUST, RAIN], { windGust: 13, raining: false }, 'Gusts in the last 15 minutes: 46.8 km/h, above 40 km/h.'],
  [
    [GUST, RAIN],
    { windGust: 5, raining: false },
    'Gusts in the last 15 minutes: 18 km/h, not above 40 km/h. No rain now.',
  ],
  [[GUST, RAIN], { raining: false }, 'Gusts in the last 15 minutes: no data.'],
  [GUST, { windGust: 11.12 }, 'Gusts in the last 15 minutes: 40.03 km/h, above 40 km/h.'],
  [GUST, { windGust: 40 / 3.6 }, 'Gusts in the last 15 minutes: 40 km/h, not above 40 km/h.'],
  [{ ...COLD, value: 36, unit: '°F' }, { temperature: 1.5 }, 'Temperature now: 34.7 °F, below 36 °F.'],
  [{ ...RAIN, is: 'off', when: 'last', minutes: 60 }, 'clear', 'In the last 60 minutes at times no rain.'],
  [
    SUM,
    hours(0, [{ precipitation: 2 }, { precipitation: 2 }]),
    'Rainfall in the next 2 hours: 0.16 in, above 0.1 in.',
  ],
  [SUM, 'clear', 'Rainfall in the next 2 hours: no forecast.'],
])('%j in %j: %s', (rows, fields, reason) => {
  expect(ruleOf(rows).send(fields).sent[0].reason).toBe(reason);
});

test('each language has its own words, numbers and descriptions', () => {
  const rows = [
    GUST,
    { ...RAIN, when: 'next', minutes: 120 },
    { field: 'code', is: 'oneOf', value: ['fog'] },
  ];
  const weather = { windGust: 13, condition: 'fog', ...hours(0, [{ condition: 'rain' }]) };
  const reasons = LANGUAGES.map((language) => ruleOf(rows, { language }).send(weather).reason);
  expect(reasons).toMatchInlineSnapshot(`
    [
      "Gusts in the last 15 minutes: 46.8 km/h, above 40 km/h. Rain in the next 2 hours. Weather now: fog.",
      "Vindstød i de seneste 15 minutter: 46,8 km/h, over 40 km/h. Regn i de næste 2 timer. Vejret nu: tåge.",
      "Böen in den letzten 15 Minuten: 46,8 km/h, über 40 km/h. Regen in den nächsten 2 Stunden. Wetter zurzeit: Nebel.",
      "Rachas en los últimos 15 minutos: 46,8 km/h, por encima de 40 km/h. Lluvia en las próximas 2 horas. Tiempo ahora: niebla.",
      "Rafales ces 15 dernières minutes : 46,8 km/h, au-dessus de 40 km/h. Pluie dans les 2 prochaines heures. Temps en ce moment : brouillard.",
      "Raffiche negli ultimi 15 minuti: 46,8 km/h, sopra 40 km/h. Pioggia nelle prossime 2 ore. Tempo adesso: nebbia.",
      "Windstoten in de afgelopen 15 minuten: 46,8 km/h, boven 40 km/h. Regen in de komende 2 uur. Weer op dit moment: mist.",
      "Vindkast de siste 15 minuttene: 46,8 km/h, over 40 km/h. Regn de neste 2 timene. Været nå: tåke.",
      "Porywy wiatru w ciągu ostatnich 15 minut: 46,8 km/h, powyżej 40 km/h. Deszcz w ciągu najbliższych 2 godzin. Pogoda teraz: mgła.",
      "Rajadas nos últimos 15 minutos: 46,8 km/h, acima de 40 km/h. Chuva nas próximas 2 horas. Tempo agora: nevoeiro.",
      "Vindbyar de senaste 15 minuterna: 46,8 km/h, över 40 km/h. Regn de närmaste 2 timmarna. Vädret just nu: dimma.",
    ]
  `);
});

test.each(
  PRESET_IDS.flatMap((id) => [
    [id, 'metric'],
    [id, 'imperial'],
  ]),
)('the %s preset in %s units tells fair weather from foul', (id, units) => {
  const fair = { condition: 'clear', isDay: true, temperature: 20, windGust: 3, precipitation: 0 };
  const foul = { condition: 'heavy snow', isDay: true, temperature: -2, windGust: 20, precipitation: 4 };
  const { rules, ...settings } = presetsIn(units)[id];
  const stateIn = (weather) =>
    ruleOf(rules, settings).send({ ...weather, ...hours(0, Array(24).fill(weather)) }).state;
  expect([stateIn(fair), stateIn(foul)]).toEqual(id === 'blinds' ? [true, false] : [false, true]);
  expect(ruleOf(rules, settings).wait(120.25).states).toEqual([id !== 'blinds' && id !== 'sprinkler']);
});
