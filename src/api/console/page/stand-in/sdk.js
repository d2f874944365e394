// Stands in for LivePerson's SDK in the demo, which needs no network. It speaks the same protocol, on the widget's side.

{
  const MANAGER = "iFrame manager";
  /** @type {Promise<{port: MessagePort, token: string}>} */
  let connection;
  /** @type {Map<string, Workspace.Done>} */
  const awaited = new Map();
  /** @type {[string, (update: any) => void][]} */
  const bindings = [];
  let calls = 0;

  /** @param {MessageEvent<Workspace.Call>} event */
  const receive = ({ data: { method } }) => {
    if (method?.name === "return") awaited.get(method.id)?.(method.args[0]);
    if (method?.name !== "trigger") return;
    for (const [key, onUpdate] of bindings) if (key === method.args[0].eventName) onUpdate(method.args[0].data);
  };

  /** @type {Workspace.Sdk} */
  const agentSDK = {
    init() {
      connection = new Promise((resolve) => {
        addEventListener("message", ({ data: token, ports: [port] }) => {
          if (!port || !String(token).startsWith("LPTKN")) return;
          port.onmessage = receive;
          port.postMessage(`HNDSK${token}`);
          resolve({ port, token });
        });
      });
      agentSDK.command("Initialize", {}, () => {});
    },
    bind(key, onUpdate, done = () => {}) {
      bindings.push([key, onUpdate]);
      agentSDK.command("Bind", { key }, done);
    },
    command(cmdName, data, done) {
      const method = { id: `command-${++calls}`, name: "command", args: [{ appName: MANAGER, cmdName, data }] };
      awaited.set(method.id, done);
      void connection.then(({ port, token }) => port.postMessage({ token, method }));
    },
  };
  window.lpTag = { agentSDK };
}
