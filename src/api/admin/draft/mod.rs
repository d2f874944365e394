//! Reads and changes the files of the bot's `draft` environment.

mod additions;
mod changes;
mod corrections;
mod files;
mod form;
mod preview;
mod responses;
mod saving;

use super::Routes;

pub fn routes(routes: &mut Routes) {
    for add in
        [additions::routes, responses::routes, preview::routes, files::routes, corrections::routes, changes::routes]
    {
        add(routes);
    }
}
