//! The rows of an xlsx file. Cells are read one by one, since a far-off cell would make a dense grid huge.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::{formats, knowledge};
use crate::bot::import::bundle::{MAX_UNPACKED_BYTES, too_large};
use crate::bot::import::draft::{Draft, listing};
use crate::files::sheet::Row;
use crate::files::{Fault, Place};
use crate::language::pattern;

const CELL_BYTES: usize = size_of::<String>();

/// Each visible worksheet's place and rows.
pub fn read(bytes: &[u8], draft: &mut Draft) -> Result<Vec<(Place, Vec<Row>)>, Fault> {
    let file = draft.source.clone();
    let damaged = |error: XlsxError| file.error(format!("cannot be read as a workbook: {error}; save it again"));
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut sheets, mut room) = (Vec::new(), MAX_UNPACKED_BYTES as usize);
    for sheet in workbook.sheets_metadata().to_vec().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        let place = Place::file(format!("{file}[{}]", sheet.name));
        if sheet.visible != SheetVisible::Visible {
            draft.omit(&place, "the worksheet is left out, as it is hidden");
            continue;
        }
        let mut grid = Grid { rows: BTreeMap::new(), room: &mut room, place: &place };
        let merged = workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)?;
        let mut links = links(&mut workbook, &sheet.name).map_err(damaged)?;
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let mut date_columns = BTreeSet::new();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let ((row, column), value) = (cell.get_position(), Data::from(cell.get_value().clone()));
            let at = place.at(row as usize + 1);
            if let Data::Error(error) = value {
                draft.omit(&at, format!("a cell holds the error {error}"));
                continue;
            }
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let format = format.filter(|_| !date_columns.contains(&column));
            let mut text = formats::shown(&value, format).unwrap_or_else(|code| {
                draft.omit(&at, format!("a cell has its plain value in place of the format {}", listing([code])));
                formats::plain(&value)
            });
            if knowledge::is_date_column(&text) {
                date_columns.insert(column);
            }
            if let Some(address) = links.remove(&(row, column)) {
                text = with_link(text, &address);
            }
            grid.set(row, column as usize, text)?;
        }
        for area in merged {
            grid.fill_down(area.start.0, area.end.0, area.start.1 as usize)?;
        }
        let rows = grid.rows.into_iter().map(|(row, cells)| Row { place: place.at(row as usize + 1), cells }).collect();
        sheets.push((place, rows));
    }
    Ok(sheets)
}

/// By row and column. A link that spans cells belongs to the first.
fn links(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<BTreeMap<(u32, u32), String>, XlsxError> {
    let mut links = BTreeMap::new();
    for link in workbook.hyperlinks_by_sheet_name(sheet)? {
        let Some(target) = link.target else { continue };
        links.insert(link.range.start, link.location.map_or(target.clone(), |anchor| format!("{target}#{anchor}")));
    }
    let mut cells = workbook.worksheet_cells_reader(sheet)?;
    while let Some(cell) = cells.next_formula()? {
        if let Some(found) = pattern!(r#"(?i)^=?HYPERLINK\(\s*"([^"]+)"\s*[,;)]"#).captures(cell.get_value()) {
            links.insert(cell.get_position(), found[1].to_owned());
        }
    }
    Ok(links)
}

/// An address on the owner's own disk is of no use to a customer.
fn with_link(text: String, address: &str) -> String {
    let Some(found) = pattern!(r"^(?:mailto:|tel:|(https?://))(.+?)/?$").captures(address) else { return text };
    let shown = if found.get(1).is_some() { address } else { &found[2] };
    match text.as_str() {
        "" => shown.to_owned(),
        _ if text.contains(&found[2]) => text,
        _ => format!("{text} ({shown})"),
    }
}

struct Grid<'a> {
    rows: BTreeMap<u32, Vec<String>>,
    /// The bytes that may still be used: many cells can repeat one long shared text.
    room: &'a mut usize,
    place: &'a Place,
}

impl Grid<'_> {
    fn set(&mut self, row: u32, column: usize, text: String) -> Result<(), Fault> {
        if text.is_empty() {
            return Ok(());
        }
        let cells = self.rows.entry(row).or_default();
        let added = (column + 1).saturating_sub(cells.len());
        *self.room =
            self.room.checked_sub(text.len() + CELL_BYTES * added.max(1)).ok_or_else(|| too_large(self.place))?;
        cells.resize(cells.len() + added, String::new());
        cells[column] = text;
        Ok(())
    }

    /// A merged cell belongs to each row that it spans.
    fn fill_down(&mut self, first: u32, last: u32, column: usize) -> Result<(), Fault> {
        let text = self.rows.get(&first).and_then(|cells| cells.get(column)).filter(|text| !text.is_empty());
        let Some(text) = text.cloned().filter(|_| first < last) else { return Ok(()) };
        let rows: Vec<u32> = self.rows.range(first..=last).map(|(row, _)| *row).collect();
        rows.into_iter().try_for_each(|row| self.set(row, column, text.clone()))
    }
}
