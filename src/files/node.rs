use super::Place;

/// A value from a YAML, TOML or CSV file that remembers where it stood.
///
/// Scalars stay as written, so an unquoted `no`, `1.0` or `007` is that text wherever text is wanted.
#[derive(Clone, Debug)]
pub struct Node {
    pub place: Place,
    pub value: Value,
}

#[derive(Clone, Debug)]
pub enum Value {
    Empty,
    Scalar {
        text: String,
        quoted: bool,
    },
    List(Vec<Node>),
    /// Keys keep their own place; each is a scalar.
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn quoted(place: &Place, text: impl Into<String>) -> Self {
        Self { place: place.clone(), value: Value::Scalar { text: text.into(), quoted: true } }
    }

    pub fn as_str(&self) -> Option<&str> {
        match &self.value {
            Value::Scalar { text, .. } => Some(text),
            _ => None,
        }
    }

    /// A list's items. Any other value counts as a list of one.
    pub fn items(&self) -> &[Node] {
        match &self.value {
            Value::Empty => &[],
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn entries(&self) -> &[(Node, Node)] {
        match &self.value {
            Value::Map(entries) => entries,
            _ => &[],
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        self.entries().iter().find(|(name, _)| name.as_str() == Some(key)).map(|(_, node)| node)
    }

    /// Here alone, unquoted numbers, booleans and `null` take their JSON type.
    pub fn to_json(&self) -> serde_json::Value {
        self.json(false)
    }

    /// Numbers stay text, so that `12.50` keeps its zero.
    pub fn to_json_as_written(&self) -> serde_json::Value {
        self.json(true)
    }

    fn json(&self, numbers_as_text: bool) -> serde_json::Value {
        match &self.value {
            Value::Empty => serde_json::Value::Null,
            Value::Scalar { text, quoted: true } => text.as_str().into(),
            Value::Scalar { text, .. } => serde_json::from_str(text)
                .ok()
                .filter(|typed: &serde_json::Value| !(numbers_as_text && typed.is_number()))
                .unwrap_or_else(|| text.as_str().into()),
            Value::List(items) => items.iter().map(|item| item.json(numbers_as_text)).collect(),
            Value::Map(entries) => entries
                .iter()
                .map(|(key, node)| (key.as_str().unwrap_or_default(), node.json(numbers_as_text)))
                .collect(),
        }
    }
}
