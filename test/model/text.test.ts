import { expect, test } from 'vitest';
import { Status } from '../../nodes/shared/status';
import { shortReasonIn } from '../../src/fetch/failures';
import { explain } from '../../src/model/explain';
import { defaultSource } from '../../src/model/source-name';
import { reasonOf } from '../../src/providers/tools/failure';
import { topicOf } from '../../src/station/message';

function statusText(text) {
  const shown = [];
  new Status({ on() {}, status: (status) => shown.push(status.text) }).show(() => ({ text }));
  return shown[0];
}

// Half of an emoji is not valid Unicode, and strict JSON parsers refuse a whole message that holds one.
test.each([
  ['a cause', (text) => explain(text, 'Check the device.')],
  ['a status', statusText],
  ["a service's reason", reasonOf],
  ["a service's short reason", (text) => shortReasonIn({ error: text })],
  ["a source's name", (text) => defaultSource('netatmo', text, undefined)],
  ["a sensor's topic", (text) => topicOf({ topic: text })],
])('%s is never cut in the middle of a character', (_name, shorten) => {
  for (const start of ['', 'a']) {
    const text = start + '🌧'.repeat(200);
    expect(shorten(text)).not.toBe(text);
    expect(shorten(text).isWellFormed()).toBe(true);
  }
});
