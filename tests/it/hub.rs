//! Downloading the encoder by the conventions of the Hugging Face hub.

use std::path::Path;
use std::process::Stdio;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::support::{Mock, Project, assert_has, eventually};

const ENCODER_FOLDER: &str = "cache/all-MiniLM-L6-v2";
const FILES: [&str; 2] = ["tokenizer.json", "onnx/model_quantized.onnx"];

fn project_using(endpoint: &str) -> Project {
    let variables = [
        ("REJOINDER_ENCODER", "default"),
        ("HF_ENDPOINT", endpoint),
        ("HF_HUB_CACHE", ""),
        ("HF_HOME", "hub-home"),
        ("HF_HUB_OFFLINE", ""),
        ("HF_TOKEN", ""),
    ];
    variables.into_iter().fold(Project::new(), |project, (name, value)| project.with_variable(name, value))
}

#[test]
fn a_busy_hub_is_asked_again_with_the_token() {
    let calls = AtomicUsize::new(0);
    let hub = Mock::new(move |_| (if calls.fetch_add(1, Ordering::SeqCst) == 0 { 503 } else { 404 }, String::new()));
    let output = project_using(&hub.url).with_variable("HF_TOKEN", "made-up").run(&["serve"]).failure();
    assert!(output.contains("404") && !output.contains("made-up"), "{output}");
    let received = hub.received();
    let tokens: Vec<_> = received.iter().map(|request| request.header("authorization")).collect();
    assert_eq!(tokens, [Some("Bearer made-up"); 2]);
}

#[test]
fn a_mirrors_password_is_sent_but_never_printed() {
    let hub = Mock::new(|_| (404, String::new()));
    let output = project_using(&hub.url.replace("://", "://me:hush@")).run(&["serve"]).failure();
    assert!(output.contains(&hub.url) && !output.contains("hush"), "{output}");
    assert_eq!(hub.received()[0].header("authorization"), Some("Basic bWU6aHVzaA=="));
}

#[test]
fn offline_nothing_is_asked() {
    let hub = Mock::new(|_| (404, String::new()));
    let output = project_using(&hub.url).with_variable("HF_HUB_OFFLINE", "1").run(&["serve"]).failure();
    assert_has(&output, &["HF_HUB_OFFLINE"]);
    assert!(hub.received().is_empty());
}

/// Runs `serve` until the encoder's files are in `folder`.
fn obtain_encoder(project: &Project, folder: &Path) {
    let mut serving = project.command(&["serve"]).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let is_there = || FILES.iter().all(|file| folder.join(file).exists());
    eventually("it has them or gives up", || (is_there() || serving.try_wait().unwrap().is_some()).then_some(()));
    let _ = serving.kill();
    serving.wait().unwrap();
    assert!(is_there());
}

#[test]
#[ignore = "needs the encoder"]
fn files_that_the_hubs_tools_have_downloaded_are_used() {
    let downloaded = Path::new(env!("CARGO_TARGET_TMPDIR")).join(ENCODER_FOLDER);
    obtain_encoder(&Project::new().with_encoder(), &downloaded);
    let hub = Mock::new(|_| (404, String::new()));
    let project = project_using(&hub.url).with_variable("HF_HUB_OFFLINE", "1");
    for file in FILES {
        let copy = format!("hub-home/hub/models--Xenova--all-MiniLM-L6-v2/snapshots/any/{file}");
        project.write(&copy, std::fs::read(downloaded.join(file)).unwrap());
    }
    obtain_encoder(&project, &project.path(ENCODER_FOLDER));
}
