//! Which column is which: by the header, or else by what the cells look like.

use foldhash::HashSet;

use crate::bot::import::Draft;
use crate::files::Fault;
use crate::files::sheet::Row;
use crate::language::pattern;

const HOW_TO_NAME: &str = "add a header that names the columns `question` and `answer`, or `phrase` and `intent`";

#[derive(Default)]
pub struct Columns {
    pub phrases: Vec<usize>,
    pub answer: Option<usize>,
    pub label: Option<usize>,
    pub title: Option<usize>,
    pub folder: Option<usize>,
}

impl Columns {
    /// Nothing unless `keys` name a column of phrases, and one of answers or labels.
    pub fn named(keys: &[String]) -> Option<Self> {
        let affixes = pattern!(r"^(?:customer|user|bot|agent|sample|training|faq|our)\B|(?:\Btext|\Bname)?\d*$");
        let cores: Vec<_> = keys.iter().map(|key| affixes.replace_all(key, "")).collect();
        let all = |names: &regex::Regex| (0..cores.len()).filter(|at| names.is_match(&cores[*at])).collect::<Vec<_>>();
        let first = |names: &regex::Regex| all(names).first().copied();
        let mut phrases = all(pattern!(
            r"^(?:q|query|queries|says|frage|vraag|domanda|pytanie|soru|fråga|spørgsmål|spørsmål|kysymys|otázka|pertanyaan|вопрос|питання|ερώτηση|(?:ال)?سؤال|שאלה|[问問][题題]|質問|질문|(?:alt|alternate|alternative|similar|example)?(?:question|phrase|utterance)s?|(?:example|sentence|input|prompt|alternate|alternative|variation|variant|pregunta|pergunta)s?)$"
        ));
        let mut answer = first(pattern!(
            r"^(?:a|reply|replies|antwort|antwoord|risposta|odpowiedź|cevap|svar|vastaus|odpověď|jawaban|ответ|відповідь|απάντηση|(?:ال)?(?:جواب|إجابة)|תשובה|答案|回答|[答回][复覆]|答え|답변|(?:answer|response|output|respuesta|resposta|r[eé]ponse)s?)$"
        ));
        let (text, title) = (first(pattern!("^(?:text|message)s?$")), first(pattern!("^title$")));
        let group = first(pattern!("^(?:category|categories|topic|tag|class|folder)$"));
        let (intent, id) = (first(pattern!("^(?:intent|label)s?$")), first(pattern!("^(?:id|key|name)$")));
        // `text` is the phrase in a data set, and the answer in a responses file.
        if phrases.is_empty() && title.is_some() && text.is_some() && intent.is_none() {
            (phrases, answer) = (Vec::from_iter(title), answer.or(text));
        } else if phrases.is_empty() {
            phrases.extend(text.or(title));
        } else if answer.is_none() {
            answer = text;
        }
        let (label, folder) = if answer.is_some() { (intent.or(id), group) } else { (intent.or(group).or(id), None) };
        (!phrases.is_empty() && answer.or(label).is_some()).then_some(Self { phrases, answer, label, title, folder })
    }

    /// Removes a header with other names from above the rows.
    pub fn guess(rows: &mut Vec<Row>, draft: &mut Draft) -> Result<Self, Fault> {
        if rows.len() > 1 && is_header(&rows[0], &rows[1..]) {
            draft.omit(&rows.remove(0).place, "the row is left out as a header");
        }
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or_default();
        let mut profiles: Vec<Profile> = (0..width).filter_map(|column| Profile::of(rows, column)).collect();
        if let Some(stray) = profiles.iter().skip(2).find(|profile| profile.first_row > 0 || profile.is_sparse) {
            let row = &rows[stray.first_row];
            let advice = "put double quotes around a cell that holds the delimiter, or add a header";
            return Err(row.place.error(format!("has more cells than other rows; {advice}")));
        }
        if profiles.len() > 2 {
            profiles.retain(|profile| !profile.is_counter);
        }
        let label = (0..profiles.len()).filter(|at| profiles[*at].is_label).min_by_key(|at| profiles[*at].distinct);
        let label = label.map(|at| profiles.remove(at));
        let (question, answer) = match &profiles[..] {
            [phrase] if label.is_some() => (phrase, None),
            [first, second] if second.questions > first.questions + rows.len() / 2 => (second, Some(first.column)),
            [first, second] => (first, Some(second.column)),
            _ => return Err(rows[0].place.error(format!("has columns that cannot be told apart; {HOW_TO_NAME}"))),
        };
        let label = label.map(|label| label.column);
        let roles = [("questions", Some(question.column)), ("answers", answer), ("labels", label)];
        let roles = roles.iter().filter_map(|(role, column)| Some(format!("{role} in column {}", (*column)? + 1)));
        draft.kind = format!("a sheet that seems to have {}", roles.collect::<Vec<_>>().join(" and "));
        Ok(Self { phrases: vec![question.column], answer, label, ..Self::default() })
    }

    pub fn reads(&self, column: usize) -> bool {
        self.phrases.contains(&column) || [self.answer, self.label, self.title, self.folder].contains(&Some(column))
    }
}

/// Removes the rows with one cell from above the others.
pub fn drop_titles(rows: &mut Vec<Row>, draft: &mut Draft) -> Result<(), Fault> {
    let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
    let Some(start) = rows.iter().position(|row| filled(row) > 1) else {
        return Err(rows[0].place.error(format!("has only one column; {HOW_TO_NAME}")));
    };
    for title in rows.drain(..start) {
        draft.omit(&title.place, "the row is left out as a title");
    }
    Ok(())
}

/// A header names a role or, in any language, is a row of short names above a column of questions.
fn is_header(first: &Row, others: &[Row]) -> bool {
    let is_new = |cell: &String| others.iter().all(|row| !row.cells.contains(cell));
    let is_role = pattern!(r"(?i)^(?:\w+ ){0,2}(?:question|answer|intent|label|utterance|phrase|response)s?:?$");
    let names_a_role = first.cells.iter().any(|cell| is_role.is_match(cell) && is_new(cell));
    let is_name = |cell: &String| {
        cell.is_empty()
            || pattern!(r"^[\p{L}\p{M}#]{1,15}(?:[ _][\p{L}\p{M}]{1,15})?:?$").is_match(cell) && is_new(cell)
    };
    let holds_questions =
        |column: usize| others.iter().filter(|row| is_question(row.cell(Some(column)))).count() * 4 >= others.len() * 3;
    names_a_role && !first.cells.iter().any(|cell| cell.ends_with(['?', '.', '!']))
        || first.cells.iter().all(is_name) && (0..first.cells.len()).any(holds_questions)
}

pub fn is_question(cell: &str) -> bool {
    cell.ends_with(['?', '？', '؟'])
}

struct Profile {
    column: usize,
    first_row: usize,
    distinct: usize,
    questions: usize,
    is_sparse: bool,
    is_counter: bool,
    is_label: bool,
}

impl Profile {
    fn of(rows: &[Row], column: usize) -> Option<Self> {
        let first_row = rows.iter().position(|row| !row.cell(Some(column)).is_empty())?;
        let cells: Vec<&str> = rows.iter().map(|row| row.cell(Some(column))).filter(|cell| !cell.is_empty()).collect();
        let distinct = cells.iter().collect::<HashSet<_>>().len();
        let count = |shape: &regex::Regex| cells.iter().filter(|cell| shape.is_match(cell)).count();
        let mostly = |shape: &regex::Regex| count(shape) * 10 >= cells.len() * 9;
        let are_names = mostly(pattern!(r"^[\w./&-]*\w(?: [\w/&-]+){0,3}$")) && !mostly(pattern!("(?i)^(?:yes|no)$"));
        let are_codes = count(pattern!(r"^\w+[_-][\w-]+$")) * 2 >= cells.len() && mostly(pattern!(r"^\S+$"));
        Some(Self {
            column,
            first_row,
            distinct,
            questions: cells.iter().filter(|cell| is_question(cell)).count(),
            is_sparse: cells.len() * 2 < rows.len(),
            is_counter: count(pattern!(r"^\d+\.?$")) == cells.len() && distinct == cells.len(),
            is_label: are_codes || are_names && distinct * 4 <= cells.len() * 3,
        })
    }
}
