import { expect, test } from 'vitest';
import { openEditor, readExample, startMosquitto, startNodeRed, startServices, subscribe } from '../support';
import { flowIn, screenshot, screenshotOfFlow } from '../support/editor';
import { awning, blinds, frost, sprinkler } from './deciding';
import { mySensors, myTown, rain, twoPlaces, wallCard } from './showing';
import { User } from './user';

/** Each has its picture in the manual, its example and its steps. */
const RECIPES = [
  ['my-town', 'Open-Meteo to Home Assistant', myTown],
  ['my-sensors', 'My own sensors', mySensors],
  ['awning', 'Retract an awning for rain', awning],
  ['blinds', 'Lower the blinds in the sun', blinds],
  ['frost', 'Warn of frost', frost],
  ['sprinkler', 'Skip the sprinkler when rain is coming', sprinkler],
  ['rain', 'Rain in the last 24 hours', rain],
  ['two-places', 'Two places', twoPlaces],
  ['wall-card', 'Dashboard card', wallCard],
] as const;

/** The settings that an example leaves to its user, and the editor's own. */
const NOT_COMPARED = /^(id|x|y|z|wires|broker|town|latitude|longitude|timeZone|services|sensors|proxy)$/;

/** The nodes on a canvas, with the settings of ours as a form shows them. */
function outlineOf(flow, tab) {
  const nodes = flow.filter(({ z, x, type }) => z === tab && x && type !== 'comment');
  const asText = (value) => (typeof value === 'number' ? String(value) : value);
  const outlines = nodes.map((node) => {
    const settings = Object.entries(node.type.startsWith('weather-') ? node : { type: node.type })
      .filter(([name]) => !NOT_COMPARED.test(name))
      .map(([name, value]) => [name, asText(value)]);
    const wiredTo = node.wires.flat().map((id) => nodes.find((each) => each.id === id).type);
    return { ...Object.fromEntries(settings), wiredTo: wiredTo.sort() };
  });
  return outlines.sort((a, b) => a.type.localeCompare(b.type));
}

// Node-RED and Chromium are slow to start, so one of each serves all the recipes.
test(
  'each recipe, followed from an empty flow, works and gives its example',
  { timeout: 600_000 },
  async () => {
    const [broker, services] = await Promise.all([startMosquitto(), startServices()]);
    const flow = [{ id: 'tab', type: 'tab', label: 'Flow 1' }];
    const env = { OPEN_METEO_GEOCODING_URL: services.url };
    const nodeRed = await startNodeRed({ flow, env, dashboard: true });
    const page = await openEditor(nodeRed, { viewport: { width: 1600, height: 1000 } });
    const user = new User(page, broker, services);
    const mqtt = await subscribe(broker);

    for (const [picture, name, follow] of RECIPES) {
      user.task = picture;
      await page.evaluate("RED.actions.invoke('core:add-flow')");
      await follow({ user, services, mqtt, nodeRed });
      await screenshot(page, `${picture}, running`);
      await screenshotOfFlow(page, picture);
      const example = readExample(name);
      const built = outlineOf(await flowIn(page), await page.evaluate('RED.workspaces.active()'));
      expect.soft(built, name).toMatchObject(outlineOf(example, example[0].id));
    }
    expect(nodeRed.log).not.toMatch(/\[error\]|\[warn\] \[weather/);
  },
);
