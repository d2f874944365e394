/// A database of its own on the server that `TEST_POSTGRES` names, such as `postgres://postgres@127.0.0.1:5432`.
pub fn new_database() -> Option<String> {
    let (server, name) = (std::env::var("TEST_POSTGRES").ok()?, format!("test_{}", fastrand::u64(..)));
    execute(&format!("{server}/postgres"), &format!("CREATE DATABASE {name}"));
    Some(format!("{server}/{name}"))
}

pub fn execute(url: &str, sql: &str) {
    tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap().block_on(async {
        let (client, connection) = tokio_postgres::connect(url, tokio_postgres::NoTls).await.unwrap();
        tokio::spawn(connection);
        client.batch_execute(sql).await.unwrap();
    });
}

/// One of the keys and certificates that `scripts/with-postgres` makes.
pub fn certificate_file(name: &str) -> String {
    format!("{}/{name}", std::env::var("TEST_CERTIFICATES").expect("run this under scripts/with-postgres"))
}
