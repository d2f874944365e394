//! Copies the articles of a help centre into a folder of Markdown files.
