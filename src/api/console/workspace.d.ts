// What the widget uses of LivePerson's Agent Workspace SDK.

declare namespace Workspace {
  interface Agent {
    agentId?: number | string;
    agentName?: string;
    agentNickname?: string;
  }
  interface Line {
    id?: string | number;
    type?: string;
    by?: string;
    source?: string;
    subType?: string;
    /** Not documented for widgets, but this is how LivePerson marks a private note elsewhere. */
    audience?: string;
    messageAudience?: string;
    text?: unknown;
    textType?: string;
    time?: string | number;
  }
  interface Data {
    chatInfo: { rtSessionId?: string | number; isMessaging?: boolean; spectatedEngagement?: boolean };
    agentInfo: Agent;
    chattingAgentInfo: Agent;
    visitorInfo: { visitorName?: string };
    "chatTranscript.lines": Line[];
  }
  type Done = (error?: unknown) => void;
  interface Sdk {
    init(callbacks: object): void;
    bind<Key extends keyof Data>(key: Key, onUpdate: (update: { newValue?: Data[Key] }) => void, done?: Done): void;
    command(name: string, data: object, done: Done): void;
  }
  /** One call on the wire between the workspace and a widget. */
  interface Call {
    token: string;
    method: { id: string; name: "command" | "request" | "trigger" | "return"; args: any[] };
  }
}

interface Window {
  lpTag?: { agentSDK?: Workspace.Sdk };
}
