// What the console reads of the APIs. The files in swagger/ describe them in full.

type Values = Record<string, string>;
type Child = Node | string | number | false | null | undefined | Child[];

/** What a page is opened with. `signal` aborts when the user leaves it. */
interface Visit {
  bot: Admin.Bot;
  query: URLSearchParams;
  signal: AbortSignal;
}

declare namespace Admin {
  interface Bot {
    bot: string;
    environment: string;
    version: string;
    state: string;
    hasDraft: boolean;
    hasEncoder: boolean;
    hasSamples: boolean;
    responses: { id: string; title: string; text: string; sendable: boolean }[];
  }
  interface Day {
    day: string;
    conversations: number;
    resolved: number;
    handoffs: Record<string, number>;
    misses: number;
  }
  interface Overview {
    days: Day[];
    topResponses: { id: string; title: string; count: number }[];
  }
  interface Tally {
    messages: number;
    assisted: number;
    byType: Record<string, number>;
  }
  interface Usage extends Tally {
    byDay: (Tally & { day: string })[];
  }
  interface Person {
    externalId: string;
    name: string | null;
  }
  interface Head {
    id: string;
    externalId: string;
    customer: Person;
    customerIsAuthenticated: boolean;
    agent: Person | null;
    channel: string;
    purpose: "real" | "sample" | "test";
    status: "bot" | "closed" | "waiting" | "agent";
    handoffReason: string | null;
    skill: string | null;
    subject: string | null;
    created: string;
    updated: string;
  }
  interface Line {
    id: string;
    role: "customer" | "agent" | "system";
    text: string;
    intent: string | null;
    created: string;
  }
  interface Transcript extends Head {
    metadata: Values;
    messages: Line[];
    summaries: { summary: string; insights: { outcome: string | null }[] }[];
  }
  interface Page {
    conversations: Head[];
    nextPageToken?: string;
  }
  interface Counted {
    text: string;
    count: number;
  }
  interface Gap {
    messages: [Counted, ...Counted[]];
    replies: Counted[];
    nearest: string[];
  }
  interface Group extends Gap {
    count: number;
    lastSeen: string;
    conversationIds: string[];
  }
  interface Gaps {
    groups: Group[];
    misses: number;
    answered: number;
  }
  interface Saved {
    file: string;
    written: boolean;
    download?: string;
  }
  interface Turn {
    reply: LivePerson.Reply;
    outcome: string;
    rule: string | null;
    values: Values;
  }
  type Step = { say: string } | { event: "start" | "file" | "close" };
}

declare namespace LivePerson {
  interface Element {
    type?: string;
    tag?: string;
    text?: string;
    title?: string;
    url?: string;
    message?: string;
    style?: { bold?: boolean };
    elements?: Element[];
    quickReplies?: { replies?: Element[] };
    click?: { actions?: { type: string; text?: string; uri?: string }[]; metadata?: object[] };
  }
  type Message =
    | { type: "TEXT"; data: { message: string; messageAudience?: string } }
    | { type: "STRUCTURED_CONTENT"; data: { structuredContent: Element } }
    | { type: "DELAY"; data: { seconds: number; typing: boolean } }
    | { type: "ACTION"; data: { name: string; parameters: Record<string, string | number | undefined> } };
  interface Reply {
    response: Message[];
    analytics: { intents: { id: string; description: string; confidenceScore: number }[] };
  }
}

declare namespace Compose {
  interface Suggestion {
    text: string;
    title: string;
  }
  interface Suggestions {
    id: string;
    suggestions: Suggestion[];
    phraseCompletion?: { text: string };
    autopilotMessage?: Suggestion;
  }
  interface Correction {
    misspelledText?: string;
    correctedText?: string;
    position?: number;
  }
  interface Item extends Suggestion {
    id: string;
    folderId: string;
  }
  interface Folder {
    id: string;
    name: string;
    parentFolderId: string;
  }
  interface Collection {
    responsesList: Item[];
    folderList: Folder[];
    pageToken?: string;
  }
}

declare namespace Paraphrase {
  interface Details {
    apiResponseIdentifier: string;
    results?: { items: { itemIdentifier: string; value: string }[] }[];
  }
}

declare namespace Widget {
  interface Session {
    token: string;
    agentId: string;
    expiresIn: number;
  }
  interface Conversation {
    id: string;
    bot: string;
    customerName: string | null;
    customerId: string | null;
    customerIsAuthenticated: boolean;
    summary: string | null;
    values: Values;
    metadata: Values;
    recorded: { messageId: string; text: string }[];
  }
}
