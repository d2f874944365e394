//! Each kind of file in `knowledge/`.
