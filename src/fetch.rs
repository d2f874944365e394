//! Reading what another service answers.

use reqwest::StatusCode;

/// Whether the same request may succeed later.
pub fn is_passing(status: StatusCode) -> bool {
    status.is_server_error() || matches!(status, StatusCode::REQUEST_TIMEOUT | StatusCode::TOO_MANY_REQUESTS)
}

/// Stops reading past `limit` bytes. An error leaves out the URL, which may hold a customer's values.
pub async fn body(mut response: reqwest::Response, limit: usize) -> anyhow::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    while let Some(chunk) = response.chunk().await.map_err(reqwest::Error::without_url)? {
        bytes.extend_from_slice(&chunk);
        anyhow::ensure!(bytes.len() <= limit, "the answer is over the limit of {} kB", limit >> 10);
    }
    Ok(bytes)
}
