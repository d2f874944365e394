use std::sync::{Arc, Mutex};

use base64::prelude::*;
use jsonwebtoken::jwk::Jwk;
use jsonwebtoken::{Algorithm, EncodingKey, Header};
use serde_json::{Value, json};

use crate::support::{ENVIRONMENT, Mock, Project, Server, eventually, now};

fn status(server: &Server, token: &str) -> u16 {
    server.call("GET", &format!("{ENVIRONMENT}/state")).bearer(token).send().status
}

#[test]
fn only_a_live_token_for_this_bot_passes() {
    let project = Project::new().with_settings("apps: [app]");
    let server = project.serve();
    let good = [
        json!({}),
        json!({"aud": ["9", "12345678"]}),
        json!({"aud": 12_345_678}),
        json!({"scope": "a ihub.tpb.customendpoint"}),
        json!({"scope": ["thirdpartybots.customendpoint.bot"]}),
    ];
    for claims in good {
        assert_eq!(status(&server, &project.token_with(None, claims.clone())), 200, "{claims}");
    }
    let bad = json!([{"aud": "87654321"}, {"aud": null}, {"azp": "other"}, {"iss": "Someone"}, {"exp": now() - 5}, {"exp": null}, {"nbf": now() + 900}, {"scope": "thirdpartybots.customendpoint.bots"}, {"scope": null}]);
    for claims in bad.as_array().unwrap() {
        assert_eq!(status(&server, &project.token_with(None, claims.clone())), 401, "{claims}");
    }
    let token = project.token();
    let payload = token.split('.').nth(1).unwrap();
    let claims: Value = serde_json::from_slice(&BASE64_URL_SAFE_NO_PAD.decode(payload).unwrap()).unwrap();
    let with_public_key = jsonwebtoken::encode(
        &Header::default(),
        &claims,
        &EncodingKey::from_secret(project.read("dev.pub.pem").as_bytes()).unwrap(),
    )
    .unwrap();
    let unsigned = format!("{}.{payload}.", BASE64_URL_SAFE_NO_PAD.encode(r#"{"alg":"none"}"#));
    for forged in [Project::new().token(), with_public_key, unsigned, "a.b.c".into(), String::new()] {
        assert_eq!(status(&server, &forged), 401, "{forged}");
    }
    // A token that one bot has accepted is still checked for the next.
    server.call("GET", "/v1/bots/other/environments").bearer(&token).send().refused(401, "account");
    server.call("GET", "/v1/bots/nobody/environments").send().refused(401, "Bearer");
    server.call("POST", &format!("{ENVIRONMENT}/conversations/1/events")).body("{").send().refused(401, "Bearer");
}

#[test]
fn a_remembered_token_still_expires() {
    let project = Project::new();
    let server = project.serve();
    let (token, expiry) = eventually("a short token passes", || {
        let expiry = now() + 2;
        Some((project.token_with(None, json!({"exp": expiry})), expiry))
            .filter(|(token, _)| status(&server, token) == 200)
    });
    eventually("its time is up", || (now() >= expiry).then_some(()));
    assert_eq!(status(&server, &token), 401);
}

fn jwk(project: &Project, kid: &str) -> Value {
    let key = EncodingKey::from_rsa_pem(project.read("dev.pem").as_bytes()).unwrap();
    let mut jwk = serde_json::to_value(Jwk::from_encoding_key(&key, Algorithm::RS256).unwrap()).unwrap();
    jwk["kid"] = kid.into();
    jwk
}

/// Makes the project look its keys up in `published`. With None there, Sentinel is down.
fn sentinel_for(project: &Project, published: &Arc<Mutex<Option<Vec<Value>>>>) -> Mock {
    let keys = published.clone();
    let sentinel = Mock::new(move |request| match (keys.lock().unwrap().clone(), request.path.as_str()) {
        (None, _) => (503, String::new()),
        (Some(keys), "/sentinel/well-known/jwks") => (200, json!({"keys": keys}).to_string()),
        (_, "/api/account/12345678/service/baseURI.json?version=1.0") => {
            (200, json!({"baseURIs": [{"service": "sentinel", "baseURI": request.header("host")}]}).to_string())
        }
        _ => (404, String::new()),
    });
    project.write(
        "rejoinder.toml",
        project
            .read("rejoinder.toml")
            .replace("public_keys = ['dev.pub.pem']", &format!("discovery_url = '{}'", sentinel.url)),
    );
    sentinel
}

#[test]
fn until_keys_are_known_a_token_gets_503_and_then_needs_no_kid() {
    let (project, other) = (Project::new(), Project::new());
    let published = Arc::default();
    sentinel_for(&project, &published);
    let server = project.serve();
    assert_eq!(status(&server, &project.token_with(Some("ours"), json!({}))), 503);
    assert_eq!(status(&server, &project.token_with(Some("ours"), json!({"exp": 1}))), 401);
    *published.lock().unwrap() = Some(vec![jwk(&other, "first"), jwk(&project, "ours")]);
    assert_eq!([status(&server, &project.token()), status(&server, &Project::new().token())], [200, 401]);
}

#[test]
fn looked_up_keys_rotate_and_outlast_an_outage() {
    let (project, next) = (Project::new(), Project::new());
    let published = Arc::new(Mutex::new(Some(vec![jwk(&project, "old")])));
    let sentinel = sentinel_for(&project, &published);
    let server = project.serve();
    let token = |signer: &Project, kid: &str| signer.token_with(Some(kid), json!({"jti": fastrand::u64(..)}));

    assert_eq!(status(&server, &project.token_with(Some("old"), json!({"aud": "555"}))), 401);
    assert_eq!(sentinel.received().len(), 0, "a stranger's token caused a look-up");
    assert_eq!(
        [
            status(&server, &token(&project, "old")),
            status(&server, &token(&project, "old")),
            status(&server, &token(&next, "old"))
        ],
        [200, 200, 401]
    );
    assert_eq!(sentinel.received().len(), 2);

    *published.lock().unwrap() = Some(vec![jwk(&next, "new")]);
    assert_eq!([status(&server, &token(&next, "new")), status(&server, &token(&project, "old"))], [200, 401]);

    *published.lock().unwrap() = None;
    (0..60).for_each(|index| assert_eq!(status(&server, &token(&next, &format!("unknown-{index}"))), 401));
    assert!(sentinel.received().len() < 40, "unknown keys are fetched without bound");
    assert_eq!(status(&server, &token(&next, "new")), 200);
}
