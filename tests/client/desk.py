"""Works as an agent's desk through a generated client, and calls every operation that the client has.

Its arguments are OpenAPI files. Where two describe one operation, the later is used. `scripts/test-client` runs it.
"""

import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from generated import Clients

CONVERSATIONS = "/conversation/v1/conversations"
COMPOSE = "/autocompose/v1"
CUSTOMS = f"{COMPOSE}/responses/customs"
AGENT = "generated-desk"
TIME = "2026-03-02T09:30:00+00:00"


def message(role: str, text: str) -> dict[str, Any]:
    return {"text": text, "sender": {"role": role, "externalId": AGENT if role == "agent" else "c1"}, "timestamp": TIME}


def hold_a_conversation(api: Clients) -> str:
    people = {"customer": {"externalId": "c1", "name": "Sam Reed"}, "agent": {"externalId": AGENT, "name": "Ann Lee"}}
    head = {"externalId": "42", "metadata": {"tier": "gold"}, **people}
    key: str = api.call(f"POST {CONVERSATIONS}", body={**head, "timestamp": TIME})["id"]
    stored = api.call(f"GET {CONVERSATIONS}/{{}}", key)
    assert all(stored[field] == head[field] for field in ("externalId", "customer", "agent")), stored
    assert api.call(f"GET {CONVERSATIONS}", external_id="42")["items"] == [stored]
    sign_in = {"customerExternalId": "c1", "auth": {"token": "t"}}
    api.call(f"POST {CONVERSATIONS}/{{}}/authenticate", key, body=sign_in, status=204)

    batch = [message("customer", "Hello"), message("system", "One moment")]
    api.call(f"POST {CONVERSATIONS}/{{}}/messages/batch", key, body={"messages": batch})
    last = api.call(f"POST {CONVERSATIONS}/{{}}/messages", key, body=message("customer", "Olá"))["id"]
    messages = api.call(f"GET {CONVERSATIONS}/{{}}/messages", key)["items"]
    assert [item["text"] for item in messages] == ["Hello", "One moment", "Olá"], messages
    assert api.call(f"GET {CONVERSATIONS}/{{}}/messages/{{}}", key, last) == messages[-1]
    assert api.call("GET /conversation/v1/conversation/messages", external_id="42")["items"] == messages
    assert api.call(f"GET {CONVERSATIONS}/{{}}", "NOPE", status=404)["error"]["code"] == "404-01"
    return key


def set_preferences(api: Clients) -> None:
    greetings = {"greetingGeneric": "Hello there.", "greetingCustomerName": "Hello {NAME}."}
    api.call(f"PUT {COMPOSE}/autopilot/greetings", agent_id=AGENT, body=greetings)
    assert api.call(f"GET {COMPOSE}/autopilot/greetings", agent_id=AGENT) == greetings
    for enabled in (False, True):
        api.call(f"PUT {COMPOSE}/autopilot/greetings/status", agent_id=AGENT, body={"enabled": enabled})
        assert api.call(f"GET {COMPOSE}/autopilot/greetings/status", agent_id=AGENT) == {"enabled": enabled}
    for disabled in (True, False):
        api.call(f"PUT {COMPOSE}/settings", agent_id=AGENT, body={"spellcheckDisabled": disabled})
        assert api.call(f"GET {COMPOSE}/settings", agent_id=AGENT)["spellcheckDisabled"] is disabled


def keep_a_library(api: Clients) -> None:
    folder = api.call(f"POST {CUSTOMS}/folder", agent_id=AGENT, body={"name": "Zoo"})["id"]
    api.call(f"PUT {CUSTOMS}/folder/{{}}", folder, agent_id=AGENT, body={"name": "Animals"})
    filters = [{"name": "tier", "allowedValues": ["gold"]}]
    draft = {"title": "Zebras", "text": "Zebras are sold out.", "folderId": folder, "metadata": filters}
    response = api.call(f"POST {CUSTOMS}/response", agent_id=AGENT, body=draft)["id"]
    edited = {**draft, "text": "Zebras are in stock."}
    api.call(f"PUT {CUSTOMS}/response/{{}}", response, agent_id=AGENT, body=edited, status=201)
    customs = api.call(f"GET {CUSTOMS}", agent_id=AGENT)
    assert customs["responsesList"] == [{"id": response, **edited}], customs
    assert [item["name"] for item in customs["folderList"]] == ["Animals"], customs
    api.call(f"DELETE {CUSTOMS}/response/{{}}", response, agent_id=AGENT)
    api.call(f"DELETE {CUSTOMS}/folder/{{}}", folder, agent_id=AGENT)
    assert api.call(f"GET {CUSTOMS}", agent_id=AGENT) == {"responsesList": [], "folderList": []}

    whole = api.call(f"GET {COMPOSE}/responses/globals")["responses"]
    page = api.call(f"GET {COMPOSE}/responses/globals", max_per_page=20)["responses"]
    rest = api.call(f"GET {COMPOSE}/responses/globals", page_token=page["pageToken"])["responses"]
    assert page["responsesList"] + rest["responsesList"] == whole["responsesList"]


def write_a_reply(api: Clients, key: str) -> None:
    suggest = f"POST {COMPOSE}/conversations/{{}}/suggestions"
    assert api.call(suggest, key, body={"query": ""})["autopilotMessage"]["text"] == "Hello Sam."
    text = "Giraffes are delivered on Fridays."
    api.call(f"POST {CUSTOMS}/response", agent_id=AGENT, body={"title": "Giraffes", "text": text})
    result = api.call(suggest, key, body={"query": "Giraffes are del", "message": message("customer", "When?")})
    assert result["suggestions"][0]["text"] == text and result["message"]["id"], result

    event = {"suggestionsId": result["id"], "type": "suggestion-1-inserted"}
    api.call(f"POST {COMPOSE}/conversations/{{}}/message-analytic-events", key, body=event)
    sent = api.call(f"POST {CONVERSATIONS}/{{}}/messages", key, body=message("agent", text))["id"]
    choice = {"augmentationType": ["AUTOCOMPLETE"], "selectedSuggestionText": text, "selectedSuggestionIndex": 1}
    api.call(f"POST {COMPOSE}/analytics/message-sent", body={"conversationId": key, "messageId": sent, **choice})

    for word, correction in (("recieve", "receive"), ("receive", None)):
        typing = {"text": f"You will {word} ", "typingEvent": {"cursorStart": 16, "cursorEnd": 17}}
        assert api.call(f"POST {COMPOSE}/spellcheck/correction", body=typing).get("correctedText") == correction
    for words, is_profane in ((text, False), ("this is shit", True)):
        assert api.call(f"POST {COMPOSE}/profanity/evaluation", body={"text": words})["hasProfanity"] is is_profane


def read_the_usage(api: Clients) -> None:
    agents = api.call("GET /admin/v1/usage")["byAgent"]
    assert [agent["assisted"] for agent in agents if agent["agentId"] == AGENT] == [1], agents


def main(files: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        headers = {"asapp-api-id": "desk", "asapp-api-secret": os.environ["DEMO_SECRET"]}
        api = Clients([Path(file) for file in files], Path(folder), os.environ["DEMO_URL"], headers)
        key = hold_a_conversation(api)
        set_preferences(api)
        keep_a_library(api)
        write_a_reply(api, key)
        read_the_usage(api)
    assert api.called == set(api.operations), f"never called: {set(api.operations) - api.called}"
    print(f"All {len(api.called)} operations work through the generated client.")


if __name__ == "__main__":
    main(sys.argv[1:])
