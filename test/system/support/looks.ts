// What a user would find wrong at a glance. Each function gives a list of faults.
import type { Locator, Page } from 'playwright-core';

/** Our statuses are cut at 60 characters, which take about this many pixels. */
const LONGEST_STATUS = 300;

/** The widest font that the editor commonly gets, whichever others this machine has. */
export async function useWideFont(page: Page): Promise<void> {
  await page.addStyleTag({ content: ':root { --red-ui-primary-font: "DejaVu Sans" !important; }' });
}

/** Nodes and statuses on the open tab that cover each other, with room left for our nodes' longest status. */
export function collisionsOn(page: Page): Promise<string[]> {
  return page.locator('g.red-ui-flow-node-group').evaluateAll((groups, longest) => {
    const boxes = groups.flatMap((group) => {
      const { id } = group;
      const body = group.querySelector('.red-ui-flow-node').getBoundingClientRect();
      const shown = group.querySelector('.red-ui-flow-node-status-label')?.getBoundingClientRect().width;
      const width = RED.nodes.node(id).type.startsWith('weather-') ? longest : shown;
      const status = new DOMRect(body.left, body.bottom + 3, width + 20, 12);
      return [{ name: id, box: body }, ...(width ? [{ name: `the status of ${id}`, box: status }] : [])];
    });
    const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return boxes.flatMap((one, at) =>
      boxes
        .slice(at + 1)
        .flatMap((other) => (overlap(one.box, other.box) ? `${one.name}, ${other.name}` : [])),
    );
  }, LONGEST_STATUS);
}

/** Controls with no name, labels that wrap, things that stick out, and text too faint for its background. */
export function faultsOf(form: Locator): Promise<string[]> {
  return form.locator('.weather-type-form').evaluate((root) => {
    const shown = (selector) => [...root.querySelectorAll(selector)].filter((each) => each.checkVisibility());
    const channels = (colour) => colour.match(/[\d.]+/g).map(Number);
    const brightness = ([red, green, blue]) => 0.299 * red + 0.587 * green + 0.114 * blue;
    const backgroundOf = (element) => {
      const colour = channels(getComputedStyle(element).backgroundColor);
      return (colour[3] ?? 1) < 1 ? backgroundOf(element.parentElement) : colour;
    };
    const contrastOf = (element) =>
      Math.abs(brightness(channels(getComputedStyle(element).color)) - brightness(backgroundOf(element)));
    const controls = 'input, select, textarea';
    const faults = {
      unlabelled: shown(controls).filter((each) => !each.labels.length && !each.ariaLabel),
      empty: shown('select').filter((each) => each.selectedIndex < 0),
      wrapped: shown('label').filter((each) => each.offsetHeight > 30),
      'too wide': shown(`${controls}, p, code`).filter(
        (each) => each.getBoundingClientRect().right > root.getBoundingClientRect().right + 1,
      ),
      faint: shown(`${controls}, label, p, summary, code`).filter(
        (each) => each.type !== 'checkbox' && contrastOf(each) < 90,
      ),
    };
    return Object.entries(faults).flatMap(([fault, elements]) =>
      elements.map((each) => `${fault}: ${each.outerHTML.slice(0, 120)}`),
    );
  });
}
