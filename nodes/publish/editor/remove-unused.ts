import { REMOVE_UNUSED_ROUTE } from '../config';

/** The button acts at once, on the node as it is deployed. */
export function prepareRemoveUnused(id: string, location: JQuery): void {
  const show = (text: string): void => void $('#weather-publish-removed').text(text);
  $('#weather-publish-remove').on('click', () => {
    $.ajax({
      url: REMOVE_UNUSED_ROUTE,
      method: 'POST',
      contentType: 'application/json',
      data: JSON.stringify({ id, topic: location.val() }),
      success: show,
      error: () => show('Node-RED did not do it. Check that it is running, and that you may edit flows.'),
    });
  });
}
