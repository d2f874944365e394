pub struct Profanity;

impl Profanity {
    pub fn new(_block: &[String], _allow: &[String]) -> Self {
        Self
    }
}
