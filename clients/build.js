// Bundles the VS Code extension with its webview, or the viewer for report.html:
//   node build.js extension
//   node build.js report FILE

import { argv } from 'node:process';
import { build } from 'esbuild';

const NOTICE =
  '/*! Holds three.js (Copyright 2010 and later, the three.js authors) and Preact (Copyright 2015 and later, ' +
  'Jason Miller), both under the MIT licence: https://opensource.org/license/mit */';

const common = {
  absWorkingDir: import.meta.dirname,
  bundle: true,
  minify: true,
  target: 'es2023',
  logLevel: 'warning',
};
const page = { ...common, loader: { '.css': 'text' }, legalComments: 'none', banner: { js: NOTICE } };

if (argv[2] === 'report') {
  await build({ ...page, entryPoints: ['viewer/report.ts'], outfile: argv[3] });
} else {
  await build({ ...page, entryPoints: ['vscode/src/webview.ts'], outfile: 'vscode/dist/webview.js' });
  const js = '/*! Holds vscode-languageclient (Copyright Microsoft Corporation, MIT licence) and its dependencies. */';
  const host = { platform: 'node', external: ['vscode'], banner: { js } };
  await build({ ...common, ...host, entryPoints: ['vscode/src/extension.ts'], outfile: 'vscode/dist/extension.js' });
}
