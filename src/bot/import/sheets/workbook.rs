//! The rows of an xlsx file. Cells are read one by one, since a far-off cell would make a dense grid huge.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use unicode_normalization::UnicodeNormalization;

use crate::bot::import::Draft;
use crate::bot::import::bundle::{MAX_UNPACKED_BYTES, too_large};
use crate::files::sheet::{Row, clean};
use crate::files::{Fault, Place};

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
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            match Data::from(cell.get_value().clone()) {
                Data::Error(error) => {
                    draft.omit(&place.at(row as usize + 1), format!("a cell holds the error {error}"))
                }
                value => grid.set(row, column as usize, shown(value))?,
            }
        }
        for area in merged {
            grid.fill_down(area.start.0, area.end.0, area.start.1 as usize)?;
        }
        let rows = grid.rows.into_iter().map(|(row, cells)| Row { place: place.at(row as usize + 1), cells }).collect();
        sheets.push((place, rows));
    }
    Ok(sheets)
}

fn shown(value: Data) -> String {
    if let Data::DateTime(moment) = value {
        let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
        return match (moment.as_f64() < 1.0, hour, minute) {
            (true, ..) => format!("{hour}:{minute:02}"),
            (_, 0, 0) => format!("{year}-{month:02}-{day:02}"),
            _ => format!("{year}-{month:02}-{day:02} {hour}:{minute:02}"),
        };
    }
    clean(&value.to_string().replace("\r\n", "\n").nfc().collect::<String>())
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
