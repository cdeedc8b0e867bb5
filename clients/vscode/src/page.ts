// A webview with the viewer in it. It may load its one script, and nothing else.

import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { FromPage, ToPage } from './messages';

export class Page {
  private readonly owned: vscode.Disposable[] = [];
  private isOpen = true;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    context: vscode.ExtensionContext,
    receive: (message: FromPage) => unknown,
  ) {
    const [{ webview }, folder, nonce] = [panel, vscode.Uri.joinPath(context.extensionUri, 'dist'), randomUUID()];
    webview.options = { enableScripts: true, localResourceRoots: [folder] };
    webview.html = `<!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'">
      </head>
      <body>
      <script nonce="${nonce}" src="${webview.asWebviewUri(vscode.Uri.joinPath(folder, 'webview.js')).toString()}"></script>
      </body>
      </html>`;
    this.own(webview.onDidReceiveMessage(receive));
    panel.onDidDispose(() => {
      this.isOpen = false;
      vscode.Disposable.from(...this.owned).dispose();
    });
  }

  /** They end when the page is closed. */
  own(...listeners: vscode.Disposable[]): void {
    this.owned.push(...listeners);
  }

  post(message: ToPage): void {
    if (this.isOpen) void this.panel.webview.postMessage(message);
  }
}

/** Calls back with the cursor's line when the user moves it, but not when we do. */
export function onCursor(moved: (document: vscode.TextDocument, line: number) => void): vscode.Disposable {
  return vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
    if (kind !== undefined && !placed.get(textEditor)?.isEqual(textEditor.selection)) {
      placed.delete(textEditor);
      moved(textEditor.document, textEditor.selection.active.line + 1);
    }
  });
}

const placed = new WeakMap<vscode.TextEditor, vscode.Selection>();

/** In each visible editor of the document. Lines count from 1. */
export function moveCursor(uri: vscode.Uri, line: number): void {
  for (const editor of vscode.window.visibleTextEditors) {
    if (editor.document.uri.toString() !== uri.toString()) continue;
    editor.selection = new vscode.Selection(line - 1, 0, line - 1, 0);
    placed.set(editor, editor.selection);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
