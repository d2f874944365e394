use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command};

use super::eventually;

/// Another project's server, on loopback. Dropping it ends it.
pub struct Daemon {
    pub port: u16,
    process: Child,
}

impl Daemon {
    /// `command` gets the port to listen on. Returns once it does.
    pub fn start(command: impl FnOnce(u16) -> Command) -> Self {
        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let mut daemon = Self { port, process: command(port).spawn().unwrap() };
        eventually("the server listens", || {
            assert_eq!(daemon.process.try_wait().unwrap(), None, "the server has ended");
            TcpStream::connect(("127.0.0.1", port)).ok()
        });
        daemon
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
