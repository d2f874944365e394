use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

/// A stand-in for another service, on loopback.
pub struct Mock {
    pub url: String,
    received: Arc<Mutex<Vec<Received>>>,
}

#[derive(Clone, Debug)]
pub struct Received {
    pub method: String,
    /// With the query.
    pub path: String,
    headers: Vec<(String, String)>,
    pub body: String,
}

impl Received {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
    }

    fn read(stream: &TcpStream) -> Option<Self> {
        let mut reader = BufReader::new(stream);
        let head: Vec<String> =
            reader.by_ref().lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
        let mut start = head.first()?.split(' ').map(str::to_owned);
        let headers = head
            .iter()
            .filter_map(|line| line.split_once(": "))
            .map(|(key, value)| (key.into(), value.into()))
            .collect();
        let mut request = Self { method: start.next()?, path: start.next()?, headers, body: String::new() };
        let length = request.header("content-length").map_or(0, |length| length.parse().unwrap());
        reader.take(length).read_to_string(&mut request.body).ok()?;
        Some(request)
    }
}

impl Mock {
    /// `answer` gives a status and a body. For a redirect, the body is the location.
    pub fn new(answer: impl Fn(&Received) -> (u16, String) + Send + Sync + 'static) -> Self {
        Self::with_headers(move |request| {
            let (status, body) = answer(request);
            let is_redirect = (300..400).contains(&status);
            let header =
                if is_redirect { format!("location: {body}") } else { "content-type: application/json".into() };
            (status, header, body.into_bytes())
        })
    }

    /// `answer` gives a status, header lines and a body.
    pub fn with_headers(answer: impl Fn(&Received) -> (u16, String, Vec<u8>) + Send + Sync + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let mock = Self { url: format!("http://{}", listener.local_addr().unwrap()), received: Arc::default() };
        let (received, answer) = (mock.received.clone(), Arc::new(answer));
        std::thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                let (received, answer) = (received.clone(), answer.clone());
                std::thread::spawn(move || {
                    let Some(request) = Received::read(&stream) else { return };
                    received.lock().unwrap().push(request.clone());
                    let (status, headers, body) = answer(&request);
                    let head = format!(
                        "HTTP/1.1 {status} X\r\n{headers}\r\nconnection: close\r\ncontent-length: {}\r\n\r\n",
                        body.len()
                    );
                    let _ = stream.write_all(&[head.into_bytes(), body].concat());
                });
            }
        });
        mock
    }

    pub fn received(&self) -> Vec<Received> {
        self.received.lock().unwrap().clone()
    }
}
