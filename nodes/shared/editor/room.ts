import { readRoomConfig } from '../../../src/targets/cqc/room-config';

const ROW = `
  <label for="weather-type-room"><i class="fa fa-paste"></i> Room config</label>
  <textarea id="weather-type-room" rows="2" spellcheck="false"
    placeholder="Paste a room's XML to fill in the scale and the moniker. It is not saved."></textarea>
  <p class="weather-type-hint" role="status"></p>`;

/** Makes the row with `data-room` a box that fills in CQC's settings from a pasted room configuration. */
export function prepareRoomBox(moniker: JQuery, scale: JQuery): void {
  const row = $('.weather-type-form [data-room]').html(ROW);
  const box = row.find('textarea');
  box.on('input', () => {
    const pasted = String(box.val()).trim();
    const room = readRoomConfig(pasted);
    if (room) moniker.val(room.moniker).trigger('change');
    if (room?.scale) scale.val(room.scale).trigger('change');
    const outcome = room
      ? `Filled in from the driver ${room.moniker}.`
      : 'This text has no Weather element that names a driver.';
    row.find('p').text(pasted && outcome);
  });
}
