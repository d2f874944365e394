use std::path::Path;

use super::Resources;
use crate::bot::Bot;
use crate::files::Faults;

pub struct Assistant;

impl Assistant {
    pub fn build(
        _bot: &Bot,
        _folder: &Path,
        _resources: &Resources,
        _previous: Option<&Self>,
        _faults: &Faults,
    ) -> Self {
        Self
    }
}
