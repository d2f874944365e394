//! LivePerson's Custom Endpoint protocol.

mod channel;
pub mod client;
mod connector;
mod event;
pub mod limits;
#[cfg(test)]
mod properties;
mod render;
mod reply;
mod sdes;
pub mod sentinel;
mod turn;
pub mod validate;

pub use channel::integration_name;
pub use connector::{Connector, Error};
pub use event::{Event, EventBody, Opening};
pub use reply::Reply;
pub use turn::{Taken, Turn};
