import { expect, test } from 'vitest';
import { addressText } from '../../../nodes/broker/address';
import { coreAddress } from '../../../nodes/broker/core-address';

test.each([
  [{ broker: 'pi.local', port: '1884' }, 'mqtt://pi.local:1884'],
  [{ broker: 'pi.local', port: '', usetls: true }, 'mqtts://pi.local:1883'],
  [{ broker: '', port: 1883 }, 'mqtt://localhost:1883'],
  [{ broker: 'fd00::7', port: 1883 }, 'mqtt://[fd00::7]:1883'],
  [{ broker: 'tcp://pi.local:1885', port: 1883, usetls: true }, 'mqtt://pi.local:1885'],
  [{ broker: 'ssl://anna:secret@pi.local' }, 'mqtts://pi.local:8883'],
  [{ broker: 'wss://pi.local/mqtt', port: 1883 }, 'wss://pi.local:443'],
  [{ url: 'mqtt://attic', broker: 'pi.local' }, 'mqtt://attic:1883'],
  [{ broker: 'pi.local:1883', port: 1883 }, null],
  [{ broker: 'pi.local', port: 'soon' }, null],
])('%j is %s', (settings, expected) => {
  const address = coreAddress(settings);
  expect(address && addressText(address)).toBe(expected);
});
