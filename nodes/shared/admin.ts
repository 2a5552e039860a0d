import type { NodeAPI } from 'node-red';

interface Route {
  readonly method: 'get' | 'post';
  /** It has no leading slash, since the editor asks for it relative to its own address. */
  readonly path: string;
  readonly permission: `weather-${string}.${'read' | 'write'}`;
}

interface EditorRequest {
  readonly body: unknown;
  readonly query: unknown;
  readonly params: Readonly<Record<string, unknown>>;
}

/** Answers a form's request with JSON. Every route needs a permission, so that none is open where the editor has a login. */
export function addAdminRoute(
  RED: NodeAPI,
  { method, path, permission }: Route,
  answer: (request: EditorRequest) => unknown,
): void {
  RED.httpAdmin[method](`/${path}`, RED.auth.needsPermission(permission), (request, response, next) => {
    Promise.resolve(answer(request))
      .then((result) => response.json(result))
      .catch(next);
  });
}
