//! PostgreSQL as it is hosted: behind a pooler, with certificates, read-only and with damaged rows.

use std::process::Command;

use url::Url;

use crate::support::postgres::{certificate_file, execute};
use crate::support::{Daemon, Project, assert_has, eventually, text_event};

fn project_and_url() -> (Project, Url) {
    let project = Project::new();
    let url = project.database.as_ref().expect("run this under scripts/with-postgres").parse().unwrap();
    (project, url)
}

#[test]
#[ignore = "needs PostgreSQL and PgBouncer"]
fn turns_and_backups_pass_through_pgbouncer_in_transaction_mode() {
    let (project, mut url) = project_and_url();
    let settings = project.path("pgbouncer.ini");
    let pooler = Daemon::start(|port| {
        // PgBouncer refuses to run as root.
        let user = if Command::new("id").arg("-u").output().unwrap().stdout == b"0\n" { "user = postgres" } else { "" };
        let ini = format!(
            "[databases]\n* = host=127.0.0.1 port={} user=postgres\n[pgbouncer]\nlisten_addr = 127.0.0.1\n\
             listen_port = {port}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\n\
             default_pool_size = 3\nserver_round_robin = 1\n{user}\n",
            url.port().unwrap()
        );
        std::fs::write(&settings, ini).unwrap();
        let mut command = Command::new("/usr/sbin/pgbouncer");
        command.arg("--quiet").arg(&settings);
        command
    });
    url.set_port(Some(pooler.port)).unwrap();
    let project = project.with_variable("REJOINDER_STORE", url.as_str());
    let server = project.serve();
    std::thread::scope(|scope| {
        for customer in 0..10 {
            let server = &server;
            scope.spawn(move || {
                let chat = server.chat(&format!("pooled-{customer}"));
                (0..3).for_each(|_| drop(chat.say("where is your shop")));
                assert_eq!(chat.transcript().len(), 6);
            });
        }
    });
    assert_has(&project.backup_text(), &["pooled-0", "pooled-9"]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn tls_parameters_mean_what_they_do_in_libpq() {
    let (project, url) = project_and_url();
    // The server's rules let the first in only with a certificate, and the second only over TLS.
    execute(url.as_str(), "CREATE ROLE certified SUPERUSER LOGIN; CREATE ROLE encrypted SUPERUSER LOGIN");
    let [authority, certificate, key] = ["authority.pem", "client.pem", "client.key"].map(certificate_file);
    let connect = |user_and_host: &str, query: &str, system: &str| {
        let store = format!("postgres://{user_and_host}:{}{}?{query}", url.port().unwrap(), url.path());
        let mut command = project.command(&["backup", &format!("{}.gz", fastrand::u64(..))]);
        let output = command.env("REJOINDER_STORE", store).env("SSL_CERT_FILE", system).output().unwrap();
        if output.status.success() { Ok(()) } else { Err(String::from_utf8(output.stderr).unwrap()) }
    };
    let trusting = |user_and_host: &str, query: &str| connect(user_and_host, query, &authority);

    trusting("encrypted@127.0.0.1", "sslrootcert=system").unwrap();
    assert_has(&connect("postgres@127.0.0.1", "sslrootcert=system", &certificate).unwrap_err(), &["certificate"]);

    trusting("encrypted@127.0.0.1", "sslmode=allow").unwrap();
    connect("postgres@127.0.0.1", "sslmode=allow", &certificate).unwrap();
    assert_has(&trusting("encrypted@127.0.0.1", "sslmode=disable").unwrap_err(), &["no encryption"]);

    trusting("certified@127.0.0.1", &format!("sslmode=verify-full&sslcert={certificate}&sslkey={key}")).unwrap();
    assert_has(&trusting("certified@127.0.0.1", "sslmode=verify-full").unwrap_err(), &["client certificate"]);

    // The server's certificate names 127.0.0.1 alone.
    let by_name =
        |mode: &str, roots: &str| trusting("postgres@localhost", &format!("sslmode={mode}&sslrootcert={roots}"));
    by_name("verify-ca", &authority).unwrap();
    assert_has(&by_name("verify-full", &authority).unwrap_err(), &["not valid for name"]);
    assert_has(&by_name("verify-ca", &certificate).unwrap_err(), &["certificate"]);
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_read_only_database_is_not_ready() {
    let (project, url) = project_and_url();
    let server = project.serve();
    let chat = server.chat("standby");
    let name = &url.path()[1..];
    let set_read_only = |value: &str| {
        let administer = |sql: String| execute(url.join("postgres").unwrap().as_str(), &sql);
        administer(format!("ALTER DATABASE {name} SET default_transaction_read_only = {value}"));
        administer(format!("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'"));
    };
    let readiness = || server.call("GET", "/readyz").send().status;
    set_read_only("on");
    eventually("reads work again", || (server.get("/api/conversations").status == 200).then_some(()));
    assert_eq!([readiness(), chat.post(text_event("hello")).status, readiness()], [503; 3]);
    set_read_only("off");
    eventually("it is ready", || (readiness() == 200).then_some(()));
}

#[test]
#[ignore = "needs PostgreSQL"]
fn a_damaged_conversation_is_reported_and_the_others_still_expire() {
    let (project, url) = project_and_url();
    let server = project.serve();
    execute(
        url.as_str(),
        "INSERT INTO rejoinder_records VALUES
         ('conversation-id/support/draft/0/', '[1, \"damaged\"]', 1), ('conversation/support/draft/damaged/head/', '[1, 1]', 1)",
    );
    server.chat("sound").say("hello");
    drop(server);
    let project = project.with_variable("REJOINDER_RETENTION", "1s");
    let server = project.serve();
    eventually("the sound one is erased", || {
        (server.get("/conversation/v1/conversation/messages?externalId=sound").status == 404).then_some(())
    });
    assert_has(&server.get("/metrics").text, &[r#"job_failures_total{job="retention",outcome="retried"}"#]);
    eventually("it is logged", || server.log().contains("`conversation` record is damaged").then_some(()));
}
