// Real VS Code with the packaged extension, on a folder, with nothing that would call out.

import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after } from 'node:test';
import type { Page } from 'playwright-core';
import { newFolder, newPage, setting } from './browser.ts';

const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'workbench.editor.enablePreview': true,
  'breadcrumbs.enabled': false,
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'git.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
};

/** `home` is in the command line of each process of the extension's. */
export async function openEditor(folder: string): Promise<{ page: Page; home: string }> {
  const [home, dist] = [newFolder(), setting('CHIPLOAD_DIST')];
  mkdirSync(join(home, 'User'));
  writeFileSync(join(home, 'User', 'settings.json'), JSON.stringify(SETTINGS));
  const env = { ...process.env, HOME: home, EXTENSIONS_GALLERY: '{}' };
  const places = [
    '--config',
    join(home, 'config.yaml'),
    '--user-data-dir',
    home,
    '--extensions-dir',
    join(home, 'ext'),
  ];
  const vsix = readdirSync(dist).find((name) => name.endsWith('.vsix')) ?? '';
  execFileSync('code-server', [...places, '--install-extension', join(dist, vsix)], { env });

  const quiet = ['telemetry', 'update-check', 'workspace-trust', 'proxy'].map((what) => `--disable-${what}`);
  const server = spawn('code-server', [...places, ...quiet, '--auth', 'none', '--bind-addr', '127.0.0.1:0'], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const page = await newPage();
  // Its launcher leaves children, so the whole group is ended.
  after(() => server.pid && process.kill(-server.pid, 'SIGKILL'));
  for await (const line of createInterface(server.stdout)) {
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
    if (!address) continue;
    await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
    break;
  }
  server.stdout.resume();
  // A file that is opened before the extension has loaded opens as text.
  await page.locator('.statusbar-item', { hasText: 'chipload' }).locator('.codicon-check').waitFor();
  return { page, home };
}
