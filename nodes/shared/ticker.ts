/**
 * Calls back at each multiple of `length` on the wall clock, so that a block is sent as it closes. Returns
 * the function that stops it.
 */
export function startTicker(length: number, tick: () => void): () => void {
  let timer: NodeJS.Timeout;
  const wait = (): void => {
    timer = setTimeout(
      () => {
        wait();
        tick();
      },
      length - (Date.now() % length),
    );
  };
  wait();
  return () => clearTimeout(timer);
}
