import { once } from 'node:events';

/** One command over Home Assistant's WebSocket API, on a connection of its own, so that none outlives a restart. */
export async function command(url: string, token: string, message: object) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/api/websocket`);
  const next = async () => JSON.parse((await once(socket, 'message'))[0].data);
  try {
    await next();
    socket.send(JSON.stringify({ type: 'auth', access_token: token }));
    await next();
    socket.send(JSON.stringify({ id: 1, ...message }));
    const { success, result, error } = await next();
    if (!success) throw new Error(`${JSON.stringify(message)} failed: ${error?.message}`);
    return result;
  } finally {
    socket.close();
  }
}
