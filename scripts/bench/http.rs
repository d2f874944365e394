//! Just enough HTTP/1.1. The load generator shares the machine with the service, so it must cost little.

use std::net::SocketAddr;

use anyhow::{Context, ensure};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;
use url::Url;

pub struct Connection {
    stream: BufReader<TcpStream>,
    /// The last reply said that the endpoint closes the connection.
    is_closed: bool,
    address: SocketAddr,
    /// What follows the path in every request.
    headers: String,
    line: String,
    pub body: Vec<u8>,
}

impl Connection {
    pub async fn open(url: &Url, token: &str) -> anyhow::Result<Self> {
        ensure!(url.scheme() == "http", "the benchmark speaks plain HTTP only");
        let stream = TcpStream::connect(&*url.socket_addrs(|| None)?)
            .await
            .with_context(|| format!("cannot connect to {url}"))?;
        stream.set_nodelay(true)?;
        let address = stream.peer_addr()?;
        let headers = format!(
            "HTTP/1.1\r\nhost: {}\r\nauthorization: Bearer {token}\r\ncontent-type: application/json",
            url.authority()
        );
        Ok(Self {
            stream: BufReader::new(stream),
            is_closed: false,
            address,
            headers,
            line: String::new(),
            body: Vec::new(),
        })
    }

    /// Gives the status, and leaves the answer in `body`.
    pub async fn send(&mut self, method: &str, path: &str, body: &str) -> anyhow::Result<u16> {
        if self.is_closed {
            self.stream = BufReader::new(TcpStream::connect(self.address).await?);
            self.stream.get_ref().set_nodelay(true)?;
        }
        let request = format!("{method} {path} {}\r\ncontent-length: {}\r\n\r\n{body}", self.headers, body.len());
        self.stream.write_all(request.as_bytes()).await?;
        let status = self.read_line().await?.split(' ').nth(1).context("no status")?.parse()?;
        let (mut length, mut is_chunked, mut is_closed) = (0, false, false);
        while let Some((name, value)) = self.read_line().await?.split_once(':') {
            is_chunked |= name.eq_ignore_ascii_case("transfer-encoding");
            is_closed |= name.eq_ignore_ascii_case("connection") && value.trim().eq_ignore_ascii_case("close");
            if name.eq_ignore_ascii_case("content-length") {
                length = value.trim().parse()?;
            }
        }
        self.is_closed = is_closed;
        self.body.clear();
        self.read_body(length).await?;
        while is_chunked {
            let length = usize::from_str_radix(self.read_line().await?, 16)?;
            self.read_body(length).await?;
            self.read_line().await?;
            is_chunked = length > 0;
        }
        Ok(status)
    }

    async fn read_line(&mut self) -> anyhow::Result<&str> {
        self.line.clear();
        ensure!(self.stream.read_line(&mut self.line).await? > 0, "the connection was closed");
        Ok(self.line.trim_end())
    }

    async fn read_body(&mut self, length: usize) -> std::io::Result<usize> {
        let start = self.body.len();
        self.body.resize(start + length, 0);
        self.stream.read_exact(&mut self.body[start..]).await
    }
}
