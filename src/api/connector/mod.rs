pub fn routes(_routes: &mut super::Routes) {}
