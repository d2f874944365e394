//! How people mistype and misspell. A cost is the negative logarithm of a slip's chance, so costs add up.

const KEYBOARD: [&[u8]; 3] = [b"qwertyuiop", b"asdfghjkl", b"zxcvbnm"];
/// The first letter is rarely the wrong one.
const FIRST_LETTER: f32 = 2.5;

/// Spellings of one sound, which are written for each other.
const SOUNDS: &[(&[&str], f32)] = &[
    (&["a", "e", "i"], 4.0),
    (&["i", "y"], 4.0),
    (&["a", "e", "o", "u"], 4.8),
    (&["a", "e", "i", "o", "u", "y"], 5.6),
    (&["c", "s", "ss", "sc"], 4.2),
    (&["s", "z"], 4.5),
    (&["c", "k", "ck", "ch", "q", "qu", "que"], 5.0),
    (&["f", "ff", "ph", "gh"], 4.8),
    (&["g", "j", "dg"], 5.0),
    (&["x", "ks", "cs", "cks", "cc", "xc", "ct", "gz"], 5.5),
    (&["sh", "ti", "ci", "si", "ssi", "ch", "sci"], 4.8),
    (&["ch", "tch", "t"], 5.5),
    (&["m", "n"], 4.8),
    (&["t", "d", "ed"], 5.2),
    (&["f", "v"], 5.5),
    (&["b", "p"], 5.5),
    (&["c", "g"], 6.5),
    (&["u", "w"], 5.8),
    (&["ee", "ea", "ie", "ei"], 4.5),
    (&["ee", "ea", "ie", "ey", "i", "y"], 5.5),
    (&["oo", "ou", "u", "ew", "ue"], 5.3),
    (&["ow", "ou", "oa", "o", "ough"], 5.5),
    (&["ai", "ay", "ei", "a", "eigh"], 5.5),
    (&["au", "aw", "o", "augh", "ough"], 6.0),
    (&["ite", "ight"], 5.0),
    (&["le", "el", "al", "il"], 4.8),
    (&["ys", "ies"], 3.5),
    (&["ly", "ally"], 3.5),
    (&["eing", "ing"], 3.0),
];

/// Prices the ways in which one typed word can have come about.
pub struct Slips<'a> {
    typed: &'a [u8],
    /// For each typed letter, what it costs as a stray.
    strays: Vec<f32>,
    /// For each typed letter, what it costs in place of each of `a` to `z`.
    swaps: Vec<[f32; 26]>,
    /// For each typed letter, the respellings that end there: letters typed, letters meant, and the cost.
    respellings: Vec<Vec<(usize, &'static [u8], f32)>>,
    table: Vec<f32>,
}

impl<'a> Slips<'a> {
    pub fn new(typed: &'a str) -> Self {
        let typed = typed.as_bytes();
        let swaps_for = |letter: &u8| {
            std::array::from_fn(|meant| if are_neighbours(*letter, b'a' + meant as u8) { 5.8 } else { 8.5 })
        };
        let mut swaps: Vec<[f32; 26]> = typed.iter().map(swaps_for).collect();
        let mut respellings = vec![Vec::new(); typed.len()];
        for at in 0..typed.len() {
            for (group, cost) in SOUNDS {
                for written in group.iter().filter(|written| typed[..=at].ends_with(written.as_bytes())) {
                    for meant in group.iter().filter(|meant| *meant != written) {
                        match (written.len(), meant.as_bytes()) {
                            (1, [letter]) => {
                                let swap = &mut swaps[at][usize::from(letter - b'a')];
                                *swap = swap.min(*cost);
                            }
                            (length, meant) => respellings[at].push((length, meant, *cost)),
                        }
                    }
                }
            }
        }
        let strays = (0..typed.len()).map(|at| stray(typed, at)).collect();
        Self { typed, strays, swaps, respellings, table: Vec::new() }
    }

    /// The cheapest way to type this word when `meant` was meant, unless that costs more than `limit`.
    pub fn cost(&mut self, meant: &str, limit: f32) -> Option<f32> {
        let (typed, meant, width) = (self.typed, meant.as_bytes(), self.typed.len() + 1);
        let at_start = |at: usize| if at == 0 { FIRST_LETTER } else { 0.0 };
        let table = &mut self.table;
        table.clear();
        table.push(0.0);
        for t in 0..typed.len() {
            table.push(table[t] + self.strays[t] + at_start(t));
        }
        let mut hopeless_rows = 0;
        for (m, &letter) in meant.iter().enumerate() {
            let left_out = omission(meant, m) + at_start(m);
            table.push(table[m * width] + left_out);
            for (t, &key) in typed.iter().enumerate() {
                // The cost up to the point that lies so many meant and typed letters back.
                let back = |meant: usize, typed: usize| table[(m + 1 - meant) * width + t + 1 - typed];
                let swap = self.swaps[t].get(usize::from(letter.wrapping_sub(b'a'))).unwrap_or(&9.0) + at_start(m);
                let mut best = (back(1, 1) + if key == letter { 0.0 } else { swap })
                    .min(back(1, 0) + left_out)
                    .min(back(0, 1) + self.strays[t]);
                if m >= 1 && t >= 1 && (key, typed[t - 1]) == (meant[m - 1], letter) {
                    let cost = if is_vowel(key) && is_vowel(letter) { 3.0 } else { 3.6 };
                    best = best.min(back(2, 2) + cost + at_start(m - 1) / 2.0);
                }
                if m >= 2 && t >= 2 && (key, typed[t - 1], typed[t - 2]) == (meant[m - 2], meant[m - 1], letter) {
                    best = best.min(back(3, 3) + 6.2 + at_start(m - 2));
                }
                for (length, sound, cost) in &self.respellings[t] {
                    if sound.last() == Some(&letter) && meant[..=m].ends_with(sound) {
                        best = best.min(back(sound.len(), *length) + cost + at_start(m + 1 - sound.len()) / 2.0);
                    }
                }
                table.push(best);
            }
            // A slip can span rows, so one dear row does not yet rule the word out.
            let is_hopeless = table[(m + 1) * width..].iter().all(|cost| *cost > limit);
            hopeless_rows = if is_hopeless { hopeless_rows + 1 } else { 0 };
            if hopeless_rows == 2 {
                return None;
            }
        }
        table.last().copied().filter(|cost| *cost <= limit)
    }
}

fn omission(meant: &[u8], at: usize) -> f32 {
    let before = at.checked_sub(1).map(|at| meant[at]);
    match meant[at] {
        b'\'' => 1.0,
        letter if before == Some(letter) => 2.4,
        b'e' => 3.4,
        letter if at + 1 == meant.len() && letter != b'g' => 4.8,
        letter if is_vowel(letter) || letter == b'h' => 3.7,
        _ => 4.1,
    }
}

fn stray(typed: &[u8], at: usize) -> f32 {
    let key = typed[at];
    let around = |reach: usize| {
        let others = typed.iter().enumerate();
        others.filter(move |(other, _)| (1..=reach).contains(&other.abs_diff(at))).map(|(_, letter)| *letter)
    };
    match key {
        _ if at > 0 && typed[at - 1] == key => 3.0,
        b'e' => 4.6,
        _ if is_vowel(key) => 5.3,
        // A letter that is due soon, or was just typed, slips in.
        _ if around(3).any(|letter| letter == key) => 5.8,
        _ if around(1).any(|letter| are_neighbours(letter, key)) => 6.0,
        b'h' | b'n' | b'r' | b's' | b't' | b'c' | b'l' | b'd' => 6.5,
        _ => 7.8,
    }
}

fn is_vowel(letter: u8) -> bool {
    b"aeiou".contains(&letter)
}

fn are_neighbours(one: u8, other: u8) -> bool {
    // Each row lies half a key to the right of the row above.
    let place = |key: u8| {
        let mut rows = KEYBOARD.iter().enumerate();
        rows.find_map(|(row, keys)| Some((row, 2 * keys.iter().position(|letter| *letter == key)? + row)))
    };
    place(one)
        .zip(place(other))
        .is_some_and(|(one, other)| one.0.abs_diff(other.0) <= 1 && one.1.abs_diff(other.1) <= 2)
}
