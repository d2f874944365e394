use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::mpsc;
use std::time::Duration;

use serde_json::json;

use super::{collect, invoke, items};
use crate::support::postgres::certificate_file;
use crate::support::{Daemon, Project, assert_has, eventually};

/// All that the client said, if it sent a letter. There is no mailbox `nobody`.
fn receive(mut stream: TcpStream) -> Option<String> {
    let (mut said, mut in_data) = (String::new(), false);
    write!(stream, "220 ready\r\n").ok()?;
    for line in BufReader::new(stream.try_clone().ok()?).lines().map_while(Result::ok) {
        said += &format!("{line}\n");
        match line.as_str() {
            "." => return write!(stream, "250 taken\r\n").ok().map(|()| said),
            _ if in_data => {}
            "DATA" => in_data = write!(stream, "354 go on\r\n").is_ok(),
            line if line.contains("nobody") => write!(stream, "550 unknown\r\n").ok()?,
            _ => write!(stream, "250 ok\r\n").ok()?,
        }
    }
    None
}

#[test]
fn each_address_is_mailed_even_if_the_server_is_busy_at_first() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let smtp = format!("[smtp]\nurl = 'smtp://{}'\nfrom = 'bot@example.com'", listener.local_addr().unwrap());
    let (inbox, letters) = mpsc::channel();
    std::thread::spawn(move || {
        write!(listener.accept().unwrap().0, "421 busy\r\n").unwrap();
        listener.incoming().flatten().filter_map(receive).try_for_each(|letter| inbox.send(letter))
    });
    let project = Project::new().with_config(&smtp);
    let server = project.serve();
    let options = json!({"emailAddresses": "a@example.com; b@example.com, nobody@example.com,"});
    let answer = invoke(&server, &["Where is my order?"], options).ok();

    let both = [(); 2].map(|()| letters.recv_timeout(Duration::from_secs(90)).unwrap()).concat();
    let item = items(&answer, "sentence-form", "value")[0];
    assert_has(&both, &["RCPT TO:<a@example.com>", "RCPT TO:<b@example.com>", "Where is my order?", item]);
    eventually("the refusal is reported", || {
        collect(&server, &answer).text.contains("nobody@example.com was not delivered").then_some(())
    });
}

#[test]
#[ignore = "needs a mail server"]
fn a_real_server_gets_the_password_over_tls_and_a_valid_letter() {
    let project = Project::new();
    let inbox = project.path("inbox");
    let mail_server = Daemon::start(|port| {
        let mut command = std::process::Command::new("/usr/bin/python3");
        command.args(["-c", include_str!("mail_server.py"), &port.to_string()]);
        command.args(["server.pem", "server.key"].map(certificate_file)).arg(&inbox);
        command
    });
    let smtp = format!("[smtp]\nurl = 'smtp://bot:p%40ss@127.0.0.1:{}'\nfrom = 'bot@example.com'", mail_server.port);
    let project = project.with_config(&smtp).with_variable("SSL_CERT_FILE", &certificate_file("authority.pem"));
    let server = project.serve();
    invoke(&server, &["Where is my café order?"], json!({"emailAddresses": "a@example.com"})).ok();
    let letter = eventually("it arrives", || std::fs::read_to_string(&inbox).ok().filter(|text| text.ends_with("END")));
    assert_has(&letter, &["p@ss over TLS", "Message-ID: <", "MIME-Version: 1.0", "Date: ", "Where is my café order?"]);
}

#[test]
fn a_url_that_could_never_send_fails_the_check_without_showing_its_password() {
    let project =
        Project::new().with_config("[smtp]\nurl = 'smtp://bot:hush@127.0.0.1?tls=true'\nfrom = 'bot@example.com'");
    let output = project.run(&["check"]).failure();
    assert!(output.contains("`tls` is neither") && !output.contains("hush"), "{output}");
}
