pub fn routes(_routes: &mut super::Routes) {}

/// Runs for the life of the service.
pub async fn work(_service: super::Shared) {}
