//! Answers from documents.
