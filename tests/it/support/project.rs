use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::Server;

/// The folder of the bot that most tests use.
pub const BOT: &str = "bots/support/draft";
/// Of the key `desk`, which has every role for `support/draft`.
pub const SECRET: &str = "the-secret-of-the-desk-key";
/// Of the key `other`, which has the roles compose, summaries and paraphrase for `other/draft`.
pub const OTHER_SECRET: &str = "the-secret-of-the-other-key";

/// A project from `rejoinder init`, without the encoder, and with a second bot named `other`.
pub struct Project {
    folder: tempfile::TempDir,
    variables: Vec<(String, String)>,
    /// Its store, when the tests run on PostgreSQL.
    pub database: Option<String>,
}

pub struct Output {
    pub success: bool,
    pub stdout: String,
    pub stderr: String,
}

impl Project {
    pub fn new() -> Self {
        let project = Self { database: super::postgres::new_database(), ..Self::empty() };
        project.run(&["init"]).ok();
        let key = |id, secret, bot, roles| {
            format!("[[api_keys]]\nid = '{id}'\nsecret = '{secret}'\nbot = '{bot}'\nroles = [{roles}]\n")
        };
        let roles = "'compose', 'summaries', 'paraphrase'";
        let keys = key("desk", SECRET, "support", format!("{roles}, 'admin'"))
            + &key("other", OTHER_SECRET, "other", roles.into());
        project.write("rejoinder.toml", format!("listen = '127.0.0.1:0'\nencoder = 'none'\ncache = 'cache'\n[sentinel]\npublic_keys = ['dev.pub.pem']\n{keys}"));
        project.write("bots/other/draft/bot.yaml", "accounts: ['87654321']\nhandoff: {skill: others}\n");
        project.write("bots/other/draft/responses/other.yaml", "- {id: elsewhere, text: This is another bot.}\n");
        project
    }

    pub fn empty() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), variables: Vec::new(), database: None }
    }

    /// Replaces the bot's responses with this YAML, and removes its tests.
    pub fn with_responses(self, yaml: &str) -> Self {
        let _ = std::fs::remove_dir_all(self.path(&format!("{BOT}/tests")));
        self.write(&format!("{BOT}/responses/store.yaml"), yaml);
        self
    }

    /// Even when the other tests run on PostgreSQL.
    pub fn on_sled(self) -> Self {
        Self { database: None, ..self }
    }

    /// All that is stored, a record a line.
    pub fn backup_text(&self) -> String {
        self.run(&["backup", "everything.gz"]).ok();
        std::io::read_to_string(flate2::read::GzDecoder::new(std::fs::File::open(self.path("everything.gz")).unwrap()))
            .unwrap()
    }

    /// Replaces the bot with the demo's.
    pub fn with_demo_bot(self) -> Self {
        std::fs::remove_dir_all(self.path(BOT)).unwrap();
        std::fs::create_dir(self.path(BOT)).unwrap();
        include_dir::include_dir!("$CARGO_MANIFEST_DIR/fixtures/demo").extract(self.path(BOT)).unwrap();
        self
    }

    /// Adds lines to `bot.yaml`.
    pub fn with_settings(self, yaml: &str) -> Self {
        self.append(&format!("{BOT}/bot.yaml"), yaml);
        self
    }

    /// Adds sections to `rejoinder.toml`.
    pub fn with_config(self, toml: &str) -> Self {
        self.append("rejoinder.toml", toml);
        self
    }

    pub fn with_variable(mut self, name: &str, value: &str) -> Self {
        self.variables.push((name.into(), value.into()));
        self
    }

    /// Downloads the encoder once, so mark the test `#[ignore = "needs the encoder"]`.
    pub fn with_encoder(self) -> Self {
        let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache");
        self.with_variable("REJOINDER_ENCODER", "default").with_variable("REJOINDER_CACHE", cache.to_str().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn append(&self, name: &str, lines: &str) {
        self.write(name, format!("{}\n{lines}\n", self.read(name)));
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rejoinder"));
        for (name, _) in std::env::vars().filter(|(name, _)| name.starts_with("REJOINDER_")) {
            command.env_remove(name);
        }
        command.envs(self.database.iter().map(|url| ("REJOINDER_STORE", url)));
        command.args(args).current_dir(self.folder.path()).envs(self.variables.clone());
        command
    }

    pub fn run(&self, args: &[&str]) -> Output {
        self.run_with_input(args, "")
    }

    pub fn run_with_input(&self, args: &[&str], input: &str) -> Output {
        let mut child =
            self.command(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!stderr.contains("panicked"), "{stderr}");
        Output { success: output.status.success(), stdout, stderr }
    }

    /// Returns once the bots are ready.
    pub fn serve(&self) -> Server<'_> {
        Server::start(self, &["serve"])
    }
}

impl Output {
    /// Standard output of a command that must succeed.
    #[track_caller]
    pub fn ok(self) -> String {
        assert!(self.success, "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    /// All output of a command that must fail.
    #[track_caller]
    pub fn failure(self) -> String {
        assert!(!self.success, "it succeeded: {}{}", self.stdout, self.stderr);
        self.stdout + &self.stderr
    }

    #[track_caller]
    pub fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.ok()).unwrap()
    }
}
