//! Intent Manager's layout: a column for each intent, with its name above its phrases.

use foldhash::HashSet;

use super::columns::is_question;
use crate::bot::import::draft::Draft;
use crate::bot::import::entry::Entry;
use crate::files::sheet::Row;
use crate::language::pattern;
use crate::language::text::{humanize, normalize};

/// Customers' phrases are shorter than this on average, and most answers that lack a full stop are longer.
const MAX_PHRASE_CHARS: usize = 100;

struct Column<'a> {
    name: &'a str,
    phrases: Vec<&'a str>,
}

fn columns(rows: &[Row]) -> Vec<Column<'_>> {
    let Some((header, others)) = rows.split_first() else { return Vec::new() };
    let mut columns = Vec::<Column>::new();
    for (at, cell) in others.iter().flat_map(|row| row.cells.iter().enumerate()).filter(|(_, cell)| !cell.is_empty()) {
        columns.extend((columns.len()..=at).map(|at| Column { name: header.cell(Some(at)), phrases: Vec::new() }));
        columns[at].phrases.push(cell);
    }
    let empty = header.cells.iter().skip(columns.len());
    columns.extend(empty.map(|name| Column { name, phrases: Vec::new() }));
    columns.retain(|column| !column.name.is_empty() || !column.phrases.is_empty());
    columns
}

impl Column<'_> {
    fn share(&self, test: impl Fn(&str) -> bool) -> f32 {
        self.phrases.iter().filter(|phrase| test(phrase)).count() as f32 / self.phrases.len().max(1) as f32
    }

    /// As a column of remarks, or of labels, does.
    fn repeats_itself(&self) -> bool {
        self.phrases.iter().collect::<HashSet<_>>().len() * 4 < self.phrases.len() * 3
    }

    fn could_hold_phrases(&self) -> bool {
        let is_named = pattern!(r"^\w[\w./&'-]*(?: [\w./&'-]+){0,5}$").is_match(self.name) && !self.name.ends_with('.');
        is_named && self.share(|phrase| phrase.chars().count() > MAX_PHRASE_CHARS) < 0.5
    }

    fn has_wording(&self) -> bool {
        self.share(|phrase| phrase.contains(' ') || !phrase.is_ascii()) >= 0.5
    }

    /// Whether some phrase has a word of the name, as "refund please" has under `refund`.
    fn echoes_its_name(&self) -> bool {
        let name = normalize(&humanize(self.name));
        let mut words = name.split(' ').filter(|word| word.len() > 3).map(|word| word.trim_end_matches('s'));
        words.any(|word| self.share(|phrase| normalize(phrase).contains(word)) > 0.0)
    }
}

/// Tells the layout from questions beside their answers or labels, under a header that is not known or under none.
pub fn fits(rows: &[Row]) -> bool {
    let mut columns = columns(rows);
    let is_role = pattern!(r"(?i)^(?:\w+ ){0,2}(?:question|answer|intent|label|utterance|phrase|response)s?$");
    let roles = columns.iter().filter(|column| is_role.is_match(column.name)).count();
    // A name that recurs below it is a label in a first row.
    if columns.iter().any(|column| column.repeats_itself() && column.phrases.contains(&column.name)) {
        return false;
    }
    columns.retain(|column| !column.repeats_itself());
    let filled: Vec<&Column> = columns.iter().filter(|column| !column.phrases.is_empty()).collect();
    let names: HashSet<&str> = columns.iter().map(|column| column.name).collect();
    if filled.len() < 2 || names.len() < columns.len() || !columns.iter().all(Column::could_hold_phrases) {
        return false;
    }
    let is_ragged = filled.iter().any(|column| column.phrases.len() != filled[0].phrases.len());
    let has_answers = filled.iter().any(|column| column.share(|phrase| phrase.ends_with(['.', '!', '。'])) >= 0.5);
    let asks = |column: &&Column| column.share(is_question);
    let pairs_up = filled.iter().any(|column| asks(column) >= 0.75) && filled.iter().any(|column| asks(column) == 0.0);
    let with_wording = filled.iter().filter(|column| column.has_wording()).count();
    if filled.len() > 3 {
        return with_wording * 4 >= filled.len() * 3 && (is_ragged || roles == 0 && !(pairs_up && has_answers));
    }
    if roles > 0 || with_wording < filled.len() {
        return false;
    }
    let echo_their_names = rows.len() > 2 && filled.iter().all(|column| column.echoes_its_name());
    let has_codes = names.iter().all(|name| !name.contains(' '));
    echo_their_names || !has_answers && (is_ragged || !pairs_up && (has_codes || filled.len() > 2))
}

pub fn add(draft: &mut Draft, rows: &[Row]) {
    draft.kind = "a sheet that seems to have a column for each intent".into();
    let (unread, intents): (Vec<_>, Vec<_>) = columns(rows).into_iter().partition(Column::repeats_itself);
    draft.omit_each(
        &rows[0].place,
        "columns that repeat themselves are not read",
        unread.iter().map(|column| column.name),
    );
    for Column { name, phrases } in intents {
        let mut entry = Entry::new(name, &rows[0].place);
        entry.examples = phrases.iter().flat_map(|cell| cell.lines()).map(str::to_owned).collect();
        draft.entries.push(entry);
    }
}
