//! LivePerson: the Custom Endpoint protocol, and the APIs of the brand's account.

pub mod account;
mod channel;
pub mod client;
mod connector;
mod context;
mod event;
pub mod limits;
mod markup;
#[cfg(test)]
mod properties;
mod render;
mod reply;
mod sdes;
pub mod sentinel;
pub mod transcript;
mod turn;
pub mod validate;

pub use channel::integration_name;
pub use connector::{Connector, Error, decided_turn, wording_of};
pub use event::{Event, EventBody, Opening};
pub use render::messages;
pub use reply::{Message, Reply};
pub use turn::{Taken, Turn};
