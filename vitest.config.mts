import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**', 'test/home-assistant/**'],
          testTimeout: 60_000,
          hookTimeout: 30_000,
        },
      },
      {
        test: {
          name: 'system',
          include: ['test/system/**/*.test.ts'],
          globalSetup: 'test/system/support/global-setup.ts',
          testTimeout: 300_000,
          hookTimeout: 300_000,
          // On a busy machine the editor can miss a click. Only Playwright's wait for it is tried again.
          retry: { count: 1, condition: /Timeout \d+ms exceeded/ },
        },
      },
      {
        test: {
          name: 'home-assistant',
          include: ['test/home-assistant/*.test.ts'],
          globalSetup: 'test/home-assistant/support/global-setup.ts',
          // Node 20 has a WebSocket client only behind this flag.
          execArgv: ['--experimental-websocket'],
          testTimeout: 600_000,
        },
      },
    ],
  },
});
