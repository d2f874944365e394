//! Importing a help centre from a site on loopback.
