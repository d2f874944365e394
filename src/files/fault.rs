use std::cell::RefCell;
use std::fmt;
use std::path::{MAIN_SEPARATOR, Path};
use std::sync::Arc;

use serde::Serialize;
use utoipa::ToSchema;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, ToSchema)]
pub struct Place {
    #[schema(value_type = String)]
    pub file: Arc<str>,
    /// Counts from 1; absent when the whole file is meant.
    pub line: Option<usize>,
}

impl Place {
    pub fn file(path: impl AsRef<Path>) -> Self {
        Self { file: path.as_ref().display().to_string().into(), line: None }
    }

    pub fn at(&self, line: usize) -> Self {
        Self { file: self.file.clone(), line: Some(line) }
    }

    /// With the file's path from `folder` on.
    pub fn within(&self, folder: &Path) -> Self {
        let path = Path::new(&*self.file);
        Self { line: self.line, ..Self::file(path.strip_prefix(folder).unwrap_or(path)) }
    }

    pub fn error(&self, message: impl Into<String>) -> Fault {
        Fault { place: self.clone(), severity: Severity::Error, message: message.into() }
    }

    pub fn warning(&self, message: impl Into<String>) -> Fault {
        Fault { severity: Severity::Warning, ..self.error(message) }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}", self.file),
            None => f.write_str(&self.file),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, ToSchema)]
#[serde(rename_all = "lowercase")]
enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, ToSchema, thiserror::Error)]
#[error("{place}: {}{message}", if self.is_error() { "" } else { "warning: " })]
pub struct Fault {
    #[serde(flatten)]
    pub place: Place,
    severity: Severity,
    pub message: String,
}

impl Fault {
    /// With the paths in it from `folder` on.
    pub fn within(self, folder: &Path) -> Self {
        let message = self.message.replace(&format!("{}{MAIN_SEPARATOR}", folder.display()), "");
        Self { place: self.place.within(folder), message, ..self }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Collects faults so that one pass reports all of them.
#[derive(Default)]
pub struct Faults(RefCell<Vec<Fault>>);

impl Faults {
    pub fn push(&self, fault: Fault) {
        self.0.borrow_mut().push(fault);
    }

    pub fn keep<T>(&self, result: Result<T, Fault>) -> Option<T> {
        result.map_err(|fault| self.push(fault)).ok()
    }

    pub fn has_errors(&self) -> bool {
        self.0.borrow().iter().any(Fault::is_error)
    }

    /// In the order of files and lines.
    pub fn into_vec(self) -> Vec<Fault> {
        let mut faults = self.0.into_inner();
        faults.sort();
        faults.dedup();
        faults
    }

    /// Fails with every error, one a line.
    pub fn into_result(self) -> anyhow::Result<()> {
        let errors: Vec<String> =
            self.into_vec().iter().filter(|fault| fault.is_error()).map(Fault::to_string).collect();
        anyhow::ensure!(errors.is_empty(), errors.join("\n"));
        Ok(())
    }
}
