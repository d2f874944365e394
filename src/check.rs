//! All that is checked of one bot: its files, what channels can show, and its owner's tests.

use std::path::Path;
use std::sync::Arc;

use crate::assist::Assistant;
use crate::engine::{Engine, Resources, lint};
use crate::files::Faults;
use crate::liveperson::limits;
use crate::{bot, owner_tests};

#[derive(Default)]
pub struct Checked {
    /// None if the bot does not load.
    pub engine: Option<Arc<Engine>>,
    pub tests: usize,
    pub passed: usize,
}

/// Blocks while it trains. Without `resources`, only the files are checked. `previous` lends its embeddings.
pub async fn check(
    folder: &Path,
    resources: Option<&Resources>,
    previous: Option<&Engine>,
    faults: &Faults,
) -> Checked {
    let loading = Faults::default();
    let mut checked = Checked::default();
    if let Some(bot) = bot::load(folder, &loading) {
        limits::check(&bot, faults);
        bot.translations.iter().for_each(|translated| limits::check(translated, faults));
        lint::check(&bot, faults);
        lint::check_languages(&bot, folder, faults);
    }
    if let Some(engine) = resources.and_then(|resources| Engine::load(folder.to_owned(), resources, previous, &loading))
    {
        let engine = Arc::new(engine);
        engine.bot.responses.iter().for_each(|response| lint::check_buttons(&engine, response, faults));
        lint::check_encoder(&engine, faults);
        let (tests, passed) = owner_tests::run(&engine, faults).await;
        Assistant::load(engine.clone(), None, &loading);
        checked = Checked { engine: Some(engine), tests, passed };
    }
    loading.into_vec().into_iter().for_each(|fault| faults.push(fault));
    checked
}
