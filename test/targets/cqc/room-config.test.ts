import { expect, test } from 'vitest';
import { readRoomConfig } from '../../../src/targets/cqc';

const ROOM = `<CQCSysCfg:Room CQCSysCfg:Name="Porch" CQCSysCfg:Weather="Yes">
  <!-- <CQCSysCfg:Weather CQCSysCfg:Drv="Old" CQCSysCfg:Scale="C"/> -->
  <CQCSysCfg:Other CQCSysCfg:Drv="Radio"/>
  <CQCSysCfg:Weather
    CQCSysCfg:Drv="Sky_2" CQCSysCfg:Scale="F"/>
</CQCSysCfg:Room>`;

test.each([
  [ROOM, { moniker: 'Sky_2', scale: 'F' }],
  ["<Weather Scale = 'c' Drv = ' Sky '></Weather>", { moniker: 'Sky', scale: 'C' }],
  ['<Weather Drv="Sky" Scale="K"/>', { moniker: 'Sky', scale: null }],
  ['<Weather Drv="" Scale="F"/>', null],
  ['<Weather Drv="two words"/>', null],
  ['<Room Weather="No"/>', null],
  ['', null],
])('reads %j', (xml, expected) => {
  expect(readRoomConfig(xml)).toEqual(expected);
});
