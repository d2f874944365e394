use serde_json::json;

use super::*;
use crate::support::{BOT, OTHER_SECRET, eventually};

const GLOBALS: &str = "/autocompose/v1/responses/globals";

fn folder(server: &Server, name: &str, parent: &str) -> String {
    id_of(server.post(&format!("{CUSTOMS}/folder?agentId=ann"), json!({"name": name, "parentFolderId": parent})))
}

#[test]
fn globals_are_browsed_by_folder_and_searched() {
    let project = project();
    let server = project.serve();
    let all = server.get(&format!("{GLOBALS}?agentId=ann")).ok();
    let (listed, folders) = (texts(&all["responses"]["responsesList"]), &all["responses"]["folderList"]);
    assert!(listed.len() == 11 && listed.is_sorted(), "{listed:?}");
    let names: Vec<_> = folders.as_array().unwrap().iter().map(|folder| &folder["name"]).collect();
    assert_eq!(names, ["Billing", "Courtesy", "Refunds", "Sales"]);
    assert_eq!([&folders[0]["parentFolderId"], &folders[2]["parentFolderId"]], [&json!("__root"), &folders[0]["id"]]);

    let courtesy = folders[1]["id"].as_str().unwrap();
    let found = server.get(&format!("{GLOBALS}?folderId={courtesy}&resourceType=responses&searchTerm=LEAVE")).ok();
    let expected = json!({"id": "sure-name", "text": "Sure {NAME}, leave that with me.", "title": "", "folderId": courtesy,
        "metadata": [{"name": "NAME", "allowedValues": ["customer.name"]}]});
    assert_eq!(found["responses"], json!({"responsesList": [expected], "folderList": []}));
    let top = server.get(&format!("{GLOBALS}?folderId=__root&resourceType=folders")).ok();
    assert_eq!(top["responses"]["folderList"].as_array().unwrap().len(), 3);
    server.get(&format!("{GLOBALS}?folderId=NOPE")).refused(404, "folderId");
    server.get(&format!("{GLOBALS}?resourceType=files")).refused(400, "resourceType");
    server.get(&format!("{GLOBALS}?maxPerPage=0")).refused(400, "maxPerPage");

    project.write(&format!("{BOT}/responses/more.csv"), "id,text\nnew,Anything else?\n");
    eventually("a new version", || (server.get(GLOBALS).ok()["version"]["id"] != all["version"]["id"]).then_some(()));
}

#[test]
fn pages_cover_the_list_once_and_a_token_serves_only_its_own_list() {
    let project = project();
    let server = project.serve();
    let (mut listed, mut folders, mut tokens) = (Vec::new(), 0, vec![String::new()]);
    loop {
        let page =
            &server.get(&format!("{GLOBALS}?maxPerPage=3&pageToken={}", tokens.last().unwrap())).ok()["responses"];
        listed.extend(texts(&page["responsesList"]));
        folders += page["folderList"].as_array().unwrap().len();
        let Some(token) = page["pageToken"].as_str() else { break };
        tokens.push(token.to_owned());
    }
    assert_eq!((listed, folders, tokens.len()), (texts(&server.get(GLOBALS).ok()["responses"]["responsesList"]), 4, 5));
    let token = &tokens[1];
    for path in [
        format!("{GLOBALS}?pageToken=3"),
        format!("{GLOBALS}?pageToken={token}AAAA"),
        format!("{GLOBALS}?pageToken={token}&searchTerm=sure"),
        format!("{CUSTOMS}?agentId=ann&pageToken={token}"),
    ] {
        server.get(&path).refused(400, "pageToken");
    }
}

#[test]
fn a_custom_response_is_suggested_at_once_and_follows_its_changes() {
    let project = project();
    let server = project.serve();
    let chat = Chat::open(&server, "a");
    chat.customer("My kettle is under warranty");
    assert!(chat.suggested("Warr").is_empty());
    let mut body = json!({"text": "Warranty claims take a week.", "title": "Claims"});
    let created = server.post(&format!("{CUSTOMS}/response?agentId=ann"), body.clone()).ok();
    let id = created["id"].as_str().unwrap();
    assert_eq!(created, json!({"id": id, "text": body["text"], "title": "Claims", "folderId": "__root"}));
    assert_eq!(chat.typing("")["suggestions"][0]["title"], "Claims");

    let path = format!("{CUSTOMS}/response/{id}?agentId=ann");
    body = json!({"text": "Warranty sorted, {WHO}.", "title": "Done", "folderId": folder(&server, "Mine", "__root"),
        "metadata": [{"name": "WHO", "allowedValues": ["customer.name"]}]});
    let updated = server.put(&path, body.clone());
    assert_eq!((updated.status, &updated.json["id"], &updated.json["text"]), (201, &json!(id), &body["text"]));
    assert_eq!(chat.suggested("Warr"), ["Warranty sorted, Sam."]);
    body["metadata"].as_array_mut().unwrap().push(json!({"name": "queue", "allowedValues": ["repairs"]}));
    server.put(&path, body.clone());
    assert!(chat.suggested("Warr").is_empty());
    body["id"] = id.into();
    assert_eq!(server.get(&format!("{CUSTOMS}?agentId=ann")).ok()["responsesList"], json!([body]));

    server.delete(&path).ok();
    server.delete(&path).refused(404, "responseId");
    assert_eq!(server.get(&format!("{CUSTOMS}?agentId=ann")).ok()["responsesList"], json!([]));
}

#[test]
fn customs_are_their_agents_alone() {
    let project = project();
    let server = project.serve();
    let (body, mine) = (json!({"text": "Toodle pip!", "title": "Bye"}), folder(&server, "Mine", "__root"));
    let id = id_of(server.post(&format!("{CUSTOMS}/response?agentId=ann"), body.clone()));
    let empty = json!({"responsesList": [], "folderList": []});
    assert_eq!(server.get(&format!("{CUSTOMS}?agentId=bo")).ok(), empty);
    assert_eq!(server.call("GET", &format!("{CUSTOMS}?agentId=ann")).key(OTHER_SECRET).send().ok(), empty);
    server.put(&format!("{CUSTOMS}/response/{id}?agentId=bo"), body.clone()).refused(404, "responseId");
    server.delete(&format!("{CUSTOMS}/response/{id}?agentId=bo")).refused(404, "responseId");
    server.delete(&format!("{CUSTOMS}/folder/{mine}?agentId=bo")).refused(404, "folderId");
    let into_anns = json!({"text": "Hi", "title": "Hi", "folderId": mine});
    server.post(&format!("{CUSTOMS}/response?agentId=bo"), into_anns).refused(404, "folderId");
    assert!(Chat::with(&server, "a", json!({"agent": {"externalId": "bo"}})).suggested("Toodle").is_empty());
    server.post(&format!("{CUSTOMS}/response"), body).refused(400, "agentId");
    server.post(&format!("{CUSTOMS}/response?agentId=bo"), json!({"text": " ", "title": "x"})).refused(400, "`text`");
}

#[test]
fn folders_make_no_cycle_and_lose_nothing_when_deleted() {
    let project = project();
    let server = project.serve();
    let outer = folder(&server, "Outer", "__root");
    let middle = folder(&server, "Middle", &outer);
    let inner = folder(&server, "Inner", &middle);
    server
        .post(&format!("{CUSTOMS}/response?agentId=ann"), json!({"text": "Hi", "title": "Hi", "folderId": middle}))
        .ok();
    let path = |id: &str| format!("{CUSTOMS}/folder/{id}?agentId=ann");
    for parent in [&outer, &inner] {
        server.put(&path(&outer), json!({"name": "Outer", "parentFolderId": parent})).refused(400, "parentFolderId");
    }
    server.put(&path(&inner), json!({"name": "Renamed"})).ok();
    server.delete(&path(&middle)).ok();
    let left = server.get(&format!("{CUSTOMS}?agentId=ann&folderId={outer}")).ok();
    assert_eq!(left["folderList"], json!([{"id": inner, "name": "Renamed", "parentFolderId": outer}]));
    assert_eq!(texts(&left["responsesList"]), ["Hi"]);
}
