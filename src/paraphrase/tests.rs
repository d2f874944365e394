use super::requests::{Request, Requests};
use super::*;
use crate::conversation::{NewMessage, Purpose, Role};
use crate::engine::Resources;
use crate::files::Faults;
use crate::store::{Batch, Order, Store, Tenant};

#[tokio::test]
async fn customers_messages_serve_only_while_they_exist_and_tell_nothing_personal() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("bot.yaml"), "accounts: ['1']\nhandoff: {skill: humans}").unwrap();
    let engine = Arc::new(Engine::load(folder.path().into(), &Resources::default(), None, &Faults::default()).unwrap());
    let store = &Store::open(&crate::store::Location::Folder(folder.path().join("data"))).await.unwrap();
    let (tenant, other) = (&Tenant::new("a", "draft"), &Tenant::new("b", "draft"));
    let mut conversations = Vec::new();
    for (tenant, purpose, role, text) in [
        (tenant, Purpose::Real, Role::Customer, "broken lamp, need refund"),
        (tenant, Purpose::Real, Role::Customer, "refund my broken lamp to a@example.com"),
        (tenant, Purpose::Real, Role::Customer, "refund the broken lamp to Mia"),
        (tenant, Purpose::Real, Role::Customer, "broken lamp refund, name is mia"),
        (tenant, Purpose::Real, Role::Customer, "when do you open"),
        (tenant, Purpose::Real, Role::Agent, "we will refund the broken lamp"),
        (tenant, Purpose::Test, Role::Customer, "refund this broken lamp of mine"),
        (other, Purpose::Real, Role::Customer, "lamp is broken so refund it"),
    ] {
        let mut edit = Conversations { store, tenant }.edit(&conversations.len().to_string()).await.unwrap();
        edit.conversation.purpose = purpose;
        edit.append(NewMessage { role, text, ..NewMessage::default() }, &engine.bot.settings.redactor);
        conversations.push(edit.commit(store).await.unwrap());
    }
    let requests = Requests { store, tenant };
    let invoke = async || {
        let phrases = vec!["Can I get a refund for my broken lamp?".into()];
        let mut request = Request::new(().into(), phrases, Vec::new(), Duration::MAX);
        request
            .advance(Paraphraser::new(engine.clone(), &Models::default(), Some(requests.conversations())).await, 1)
            .await;
        jobs::submit(requests, &request).await.unwrap();
        request.id
    };
    let served = async |id: &str| -> Vec<String> {
        let items = requests.collect(id).await.unwrap().unwrap().results.remove(0).items.into_iter();
        items.map(|item| item.paraphrase).filter(|it| it.label == Label::CustomerMessages).map(|it| it.text).collect()
    };
    let id = invoke().await;
    assert_eq!(served(&id).await, ["broken lamp, need refund"]);
    let record = store.scan(requests.key(&id).range(), Order::Ascending, 1).await.unwrap().remove(0).value;
    let record = String::from_utf8(record).unwrap();
    assert!(!record.contains("need refund") && !record.contains("Mia"), "{record}");

    let mut batch = Batch::default();
    requests.conversations().erase(&conversations[0], &mut batch).await.unwrap();
    store.commit(batch).await.unwrap();
    assert!(served(&id).await.is_empty() && served(&invoke().await).await.is_empty());
}
