"""An action that has the recorder compile its statistics at once. By itself it does so every five minutes."""

from datetime import timedelta

from homeassistant.components.recorder import get_instance
from homeassistant.components.recorder.tasks import StatisticsTask
from homeassistant.util import dt

PERIOD = timedelta(minutes=5)


async def async_setup(hass, _config):
    async def compile_now(_call):
        recorder = get_instance(hass)
        await recorder.async_block_till_done()
        now = dt.utcnow()
        current = now.replace(minute=now.minute - now.minute % 5, second=0, microsecond=0)
        # The recorder skips a period that it has compiled, so the current one is closed for good.
        for start in (current - PERIOD, current):
            recorder.queue_task(StatisticsTask(start, False))

    hass.services.async_register("statistics_now", "compile", compile_now)
    return True
