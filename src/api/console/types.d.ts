// The console's names for the schemas in swagger/. `npm run typecheck` generates those types first.

type Values = Record<string, string>;
type Child = Node | string | number | false | null | undefined | Child[];

/** What a page is opened with. `signal` aborts when the user leaves it. */
interface Visit {
  bot: Admin.Bot;
  query: URLSearchParams;
  signal: AbortSignal;
}

declare namespace Admin {
  type Schemas = import("../../../target/api-types/admin").components["schemas"];
  type Bot = Schemas["BotView"];
  type Day = Schemas["DayFigures"];
  type Overview = Schemas["Overview"];
  type Figures = Schemas["Figures"];
  type ResponseFigures = Schemas["ResponseFigures"];
  type Outcome = Schemas["ConversationOutcome"];
  type Review = Schemas["Review"];
  type ReviewEntry = Schemas["ReviewEntry"];
  type Summary = Schemas["Summary"];
  type SummaryFamily = Schemas["Family"];
  type SummaryPage = Schemas["SummaryPage"];
  type Person = Schemas["ParticipantView"];
  type Head = Schemas["ConversationHead"];
  type Line = Schemas["TranscriptLine"];
  type Transcript = Schemas["Transcript"];
  type Page = Schemas["ConversationPage"];
  type Group = Schemas["GapGroup"];
  type Gaps = Schemas["Gaps"];
  type Saved = Schemas["Saved"];
  type Step = Schemas["TestStep"];
  type Fault = Schemas["Fault"];
  type Responses = Schemas["DraftResponses"];
  type Response = Schemas["DraftResponse"];
  type ResponseEdit = Schemas["ResponseEdit"];
  type ResponsePreview = Schemas["ResponsePreview"];
  type File = Schemas["DraftFile"];
  type FileContent = Schemas["FileContent"];
  type Change = Schemas["DraftChange"];
  type Publication = Schemas["Publication"];
  type PublicationPreview = Schemas["PublicationPreview"];
  type Gap = Pick<Group, "messages" | "replies" | "nearest">;
  type Turn = Omit<Schemas["TestTurn"], "reply"> & { reply: LivePerson.Reply };
  type Usage = Compose.Schemas["Usage"];
}

declare namespace Compose {
  type Schemas = import("../../../target/api-types/compose").components["schemas"];
  type Suggestions = Schemas["SuggestionsResult"];
  type Correction = Schemas["SpellingResult"];
  type Item = Schemas["LibraryResponse"];
  type Folder = Schemas["Folder"];
  type Collection = Schemas["Collection"];
}

declare namespace Paraphrase {
  type Schemas = import("../../../target/api-types/paraphrase").components["schemas"];
  type Details = Schemas["Details"];
}

declare namespace Widget {
  type Schemas = import("../../../target/api-types/widget").components["schemas"];
  type Session = Schemas["Session"];
  type Conversation = Schemas["WidgetConversation"];
}

/** The OpenAPI files leave LivePerson's structured content open, so its shape is written here. */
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
