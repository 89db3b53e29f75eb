//! The letters of a word as JSON numbers. Most of the output is that, so it is read off a table.

/// Letters below this in size are in the table, which covers braids on a thousand strands.
const BOUND: i32 = 1000;
/// An entry has the characters of a letter and a comma, and their number in its last byte.
const WIDTH: usize = 8;

static TABLE: [[u8; WIDTH]; 2 * BOUND as usize - 1] = {
    let mut table = [[0; WIDTH]; 2 * BOUND as usize - 1];
    let mut letter = 1 - BOUND;
    while letter < BOUND {
        let entry = &mut table[(letter + BOUND - 1) as usize];
        let size = letter.unsigned_abs();
        let mut length = 0;
        if letter < 0 {
            entry[0] = b'-';
            length = 1;
        }
        let mut unit = 10_u32.pow(if size == 0 { 0 } else { size.ilog10() });
        while unit > 0 {
            entry[length] = b'0' + (size / unit % 10) as u8;
            length += 1;
            unit /= 10;
        }
        entry[length] = b',';
        entry[WIDTH - 1] = length as u8 + 1;
        letter += 1;
    }
    table
};

/// Appends the letters, each followed by a comma.
pub(super) fn append(letters: &[i32], bytes: &mut Vec<u8>) {
    /// The most characters of an entry, as in `-999,`.
    const LONGEST: usize = 5;
    /// The room for so few letters is cleared without a call.
    const FEW: usize = 8;
    let mut end = bytes.len();
    if letters.len() <= FEW {
        bytes.extend_from_slice(&[0; LONGEST * FEW + WIDTH]);
    } else {
        bytes.resize(end + LONGEST * letters.len() + WIDTH, 0);
    }
    let text = &mut bytes[..];
    let mut rest = letters;
    // Whole entries are copied, and the next one overwrites what was too much.
    while let [letter, later @ ..] = rest
        && let Some(entry) = TABLE.get(letter.wrapping_add(BOUND - 1) as usize)
    {
        text[end..end + WIDTH].copy_from_slice(entry);
        end += usize::from(entry[WIDTH - 1]);
        rest = later;
    }
    bytes.truncate(end);
    for &letter in rest {
        bytes.extend_from_slice(itoa::Buffer::new().format(letter).as_bytes());
        bytes.push(b',');
    }
}
