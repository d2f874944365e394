use std::io::{BufRead, BufReader};
use std::process::{Child, ChildStdout, Command, Stdio};

use reqwest::blocking::{Client, RequestBuilder};
use reqwest::header::HeaderMap;
use serde_json::Value;

use super::{Project, SECRET, eventually};

/// The running service. Dropping it is a `kill -9`.
pub struct Server<'a> {
    pub project: &'a Project,
    pub url: String,
    pub process: Child,
    pub stdout: BufReader<ChildStdout>,
    client: Client,
    log: tempfile::NamedTempFile,
}

pub struct Call(RequestBuilder);

pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
    /// Null unless the body is JSON.
    pub json: Value,
}

impl<'a> Server<'a> {
    pub fn start(project: &'a Project, args: &[&str]) -> Self {
        Self::spawn(project, project.command(args))
    }

    pub fn spawn(project: &'a Project, mut command: Command) -> Self {
        let log = tempfile::NamedTempFile::new().unwrap();
        let mut process = command.stdout(Stdio::piped()).stderr(log.reopen().unwrap()).spawn().unwrap();
        let stdout = BufReader::new(process.stdout.take().unwrap());
        let client = Client::builder().no_proxy().tls_danger_accept_invalid_certs(true).build().unwrap();
        let mut server = Self { project, url: String::new(), process, stdout, client, log };
        let mut line = String::new();
        server.stdout.read_line(&mut line).unwrap();
        server.url = line
            .trim()
            .strip_prefix("Listening on ")
            .unwrap_or_else(|| panic!("it did not start: {}", server.log()))
            .to_owned();
        eventually("the service is ready", || (server.call("GET", "/readyz").send().status == 200).then_some(()));
        server
    }

    pub fn signal(&self, name: &str) {
        assert!(
            Command::new("sh").args(["-c", &format!("kill -{name} {}", self.process.id())]).status().unwrap().success()
        );
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(self.log.path()).unwrap()
    }

    /// With no credential.
    pub fn call(&self, method: &str, path: &str) -> Call {
        Call(self.client.request(method.parse().unwrap(), format!("{}{path}", self.url)))
    }

    /// These four use the key `desk`.
    pub fn get(&self, path: &str) -> Reply {
        self.call("GET", path).key(SECRET).send()
    }

    pub fn post(&self, path: &str, body: Value) -> Reply {
        self.call("POST", path).key(SECRET).json(body).send()
    }

    pub fn put(&self, path: &str, body: Value) -> Reply {
        self.call("PUT", path).key(SECRET).json(body).send()
    }

    pub fn delete(&self, path: &str) -> Reply {
        self.call("DELETE", path).key(SECRET).send()
    }
}

impl Drop for Server<'_> {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
        assert!(std::thread::panicking() || !self.log().contains("panicked"), "{}", self.log());
    }
}

impl Call {
    pub fn header(self, name: &str, value: &str) -> Self {
        Self(self.0.header(name, value))
    }

    pub fn key(self, secret: &str) -> Self {
        self.header("x-api-key", secret)
    }

    pub fn json(self, body: Value) -> Self {
        self.body(body.to_string())
    }

    pub fn body(self, body: impl Into<Vec<u8>>) -> Self {
        Self(self.0.header("content-type", "application/json").body(body.into()))
    }

    pub fn try_send(self) -> reqwest::Result<Reply> {
        let response = self.0.send()?;
        let (status, headers, text) = (response.status().as_u16(), response.headers().clone(), response.text()?);
        Ok(Reply { status, headers, json: serde_json::from_str(&text).unwrap_or_default(), text })
    }

    pub fn send(self) -> Reply {
        self.try_send().unwrap()
    }
}

impl Reply {
    /// The body of a 200.
    #[track_caller]
    pub fn ok(self) -> Value {
        assert_eq!(self.status, 200, "{}", self.text);
        self.json
    }

    /// Asserts the status, and that the body holds `cause`.
    #[track_caller]
    pub fn refused(self, status: u16, cause: &str) -> Self {
        assert!(
            self.status == status && self.text.contains(cause),
            "wanted {status} with {cause:?}, got {} {}",
            self.status,
            self.text
        );
        self
    }
}
