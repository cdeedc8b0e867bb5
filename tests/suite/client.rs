//! A small LSP client, on the daemon's real stdio.

use std::collections::{BTreeMap, VecDeque};
use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, channel};

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use crate::product::{Folder, PATIENCE, Running};

pub(crate) struct Client {
    pub(crate) daemon: Running,
    inbox: Receiver<Value>,
    /// Messages that came while another was awaited.
    passed: VecDeque<Value>,
    requests: u64,
}

pub(crate) fn uri(path: &Path) -> String {
    Url::from_file_path(path).unwrap().into()
}

impl Client {
    /// With `root`, under the folder, as its workspace.
    pub(crate) fn start(folder: &Folder, root: &str) -> Self {
        Self::start_with(folder, root, json!({ "capabilities": {} }))
    }

    /// `params` are those of `initialize`, less the folders.
    pub(crate) fn start_with(folder: &Folder, root: &str, params: Value) -> Self {
        Self::spawn(&mut folder.command("lsp --stdio"), folder, root, params)
    }

    pub(crate) fn spawn(command: &mut Command, folder: &Folder, root: &str, mut params: Value) -> Self {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut stdout, (sender, inbox)) = (BufReader::new(child.stdout.take().unwrap()), channel());
        std::thread::spawn(move || {
            let mut header = String::new();
            while stdout.read_line(&mut header).unwrap() > 0 && stdout.read_line(&mut header).unwrap() > 0 {
                let mut body = vec![0; header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
                let _ = stdout.read_exact(&mut body).map(|()| sender.send(serde_json::from_slice(&body).unwrap()));
                header.clear();
            }
        });
        let mut client = Self { daemon: Running(child), inbox, passed: VecDeque::new(), requests: 0 };
        std::fs::create_dir_all(folder.path(root)).unwrap();
        params["workspaceFolders"] = json!([{ "uri": uri(&folder.path(root)), "name": root }]);
        client.request("initialize", params);
        client.notify("initialized", json!({}));
        client
    }

    pub(crate) fn send_body(&mut self, body: &str) {
        write!(self.daemon.0.stdin.as_mut().unwrap(), "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.send_body(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    /// The whole response.
    pub(crate) fn request(&mut self, method: &str, params: Value) -> Value {
        self.requests += 1;
        let id = self.requests;
        self.send_body(&json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }).to_string());
        self.next(|message| message["id"] == id)
    }

    /// The result of one of chipload's own requests about a part, or else its error.
    pub(crate) fn about(&mut self, part: &Path, method: &str, mut params: Value) -> Result<Value, Value> {
        params["uri"] = uri(part).into();
        let mut response = self.request(&format!("chipload/{method}"), params);
        if response["error"].is_null() { Ok(response["result"].take()) } else { Err(response["error"].take()) }
    }

    /// Forgets what has come and was not asked for.
    pub(crate) fn forget(&mut self) {
        self.passed.clear();
    }

    pub(crate) fn next(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(found) = self.passed.iter().position(&wanted) {
                return self.passed.remove(found).unwrap();
            }
            self.passed.push_back(self.inbox.recv_timeout(PATIENCE).unwrap());
        }
    }

    /// The next `chipload/plan`.
    pub(crate) fn push(&mut self) -> Value {
        self.next(|message| message["method"] == "chipload/plan")["params"].take()
    }

    /// Waits for a push of these programs, and returns it.
    pub(crate) fn push_of(&mut self, programs: &BTreeMap<String, String>) -> Value {
        let list: Value = programs.iter().map(|(name, text)| json!({ "name": name, "text": text })).collect();
        std::iter::repeat_with(|| self.push()).find(|push| push["programs"] == list).unwrap()
    }

    /// The next diagnostics for a file.
    pub(crate) fn diagnostics(&mut self, path: &Path) -> Vec<Value> {
        let uri = uri(path);
        let message =
            self.next(|message| message["params"]["uri"] == uri && message["params"]["diagnostics"].is_array());
        message["params"]["diagnostics"].as_array().unwrap().clone()
    }

    /// Waits until a file has a diagnostic with this code.
    pub(crate) fn diagnostic(&mut self, path: &Path, code: &str) -> Value {
        std::iter::repeat_with(|| self.diagnostics(path)).flatten().find(|found| found["code"] == code).unwrap()
    }

    /// Runs the code action on a diagnostic whose title starts so, and returns its command.
    pub(crate) fn act(&mut self, path: &Path, diagnostic: &Value, title: &str) -> Value {
        let (document, context) = (json!({ "uri": uri(path) }), json!({ "diagnostics": [diagnostic] }));
        let place = json!({ "textDocument": document, "range": diagnostic["range"], "context": context });
        let actions = self.request("textDocument/codeAction", place)["result"].take();
        let action = actions.as_array().unwrap().iter().find(|own| own["title"].as_str().unwrap().starts_with(title));
        let command = action.unwrap_or_else(|| panic!("no \"{title}\" in {actions}"))["command"].clone();
        assert_eq!(self.request("workspace/executeCommand", command.clone())["error"], Value::Null);
        command
    }

    pub(crate) fn open(&mut self, path: &Path, text: &str) {
        let document = json!({ "uri": uri(path), "languageId": "", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    /// The result of a `textDocument/` request about a place, or about the whole document.
    pub(crate) fn ask(&mut self, method: &str, path: &Path, line: usize, character: usize) -> Value {
        let position = json!({ "line": line, "character": character });
        let range = json!({ "start": { "line": 0, "character": 0 }, "end": position });
        let (document, context) =
            (json!({ "uri": uri(path) }), json!({ "includeDeclaration": false, "triggerKind": 1 }));
        let params = json!({ "textDocument": document, "position": position, "range": range, "context": context });
        self.request(&format!("textDocument/{method}"), params)["result"].take()
    }
}
