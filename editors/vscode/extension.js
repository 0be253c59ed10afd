const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

function start() {
  const path = workspace.getConfiguration("lpc").get("path");
  // Only a shell can start the Windows launcher, which is a batch file.
  const shell = process.platform === "win32";
  const server = { command: shell ? `"${path}"` : path, args: ["lsp"], options: { shell } };
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "lambdapc" }));
  client = new LanguageClient("lpc", "LambdaPC", server, { documentSelector });
  // The client shows why it could not start. A corrected setting tries again.
  return client.start().catch(() => {});
}

async function stop() {
  if (client?.isRunning()) await client.dispose();
}

exports.activate = (context) => {
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("lpc.path") && stop().then(start)),
  );
  return start();
};

exports.deactivate = stop;
