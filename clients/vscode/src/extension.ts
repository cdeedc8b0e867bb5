// Starts the daemon, and registers the part's editor, the backplot and the commands.

import * as vscode from 'vscode';
import { showBackplot } from './backplot';
import { Daemon } from './daemon';
import { PartView } from './part';
import { LivePrograms } from './programs';

let running: Daemon | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const [daemon, programs, views] = [new Daemon(context), new LivePrograms(), new Set<PartView>()];
  running = daemon;
  const editor: vscode.CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor({ uri }, panel) {
      const view = new PartView(uri, panel, context, daemon, programs);
      views.add(view);
      panel.onDidDispose(() => views.delete(view));
    },
  };
  const active = () => [...views].find((view) => view.isActive);
  const commands: Record<string, () => unknown> = {
    backplot() {
      if (vscode.window.activeTextEditor) showBackplot(vscode.window.activeTextEditor, context, daemon);
    },
    showText: () => active()?.showText(),
    chooseMaterial: () => active()?.act({ kind: 'material' }),
    choosePost: () => active()?.act({ kind: 'post' }),
    export: () => active()?.act({ kind: 'export' }),
    release: () => active()?.act({ kind: 'release' }),
    compare: () => active()?.act({ kind: 'compare' }),
    pin: () => active()?.act({ kind: 'keep' }),
    restart: () => daemon.restart(),
  };
  context.subscriptions.push(
    vscode.workspace.registerTextDocumentContentProvider(LivePrograms.SCHEME, programs),
    vscode.window.registerCustomEditorProvider(PartView.TYPE, editor, {
      webviewOptions: { retainContextWhenHidden: true },
    }),
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(`chipload.${name}`, run)),
  );
  void daemon.restart();
}

export const deactivate = (): Promise<void> | undefined => running?.stop();
