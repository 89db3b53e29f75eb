//! The letters of a word as JSON numbers. Most of the output is that, so it is read off a table.

/// Letters below this in size are in the table, which covers braids on a thousand strands.
const BOUND: i32 = 1000;
/// An entry has the characters of a letter and a comma, and their number in its last byte.
const WIDTH: usize = 8;

static TABLE: [[u8; WIDTH]; 2 * BOUND as usize] = {
    let mut table = [[0; WIDTH]; 2 * BOUND as usize];
    let mut letter = 1 - BOUND;
    while letter < BOUND {
        let entry = &mut table[(letter + BOUND) as usize];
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
    /// Short enough for its room to be cleared by a few instructions.
    const PORTION: usize = 16;
    for portion in letters.chunks(PORTION) {
        let mut text = [0; PORTION * WIDTH];
        let mut end = 0;
        for &letter in portion {
            if letter.unsigned_abs() < BOUND as u32 {
                let entry = &TABLE[(letter + BOUND) as usize];
                text[end..end + WIDTH].copy_from_slice(entry);
                end += usize::from(entry[WIDTH - 1]);
            } else {
                bytes.extend_from_slice(&text[..std::mem::take(&mut end)]);
                bytes.extend_from_slice(itoa::Buffer::new().format(letter).as_bytes());
                bytes.push(b',');
            }
        }
        // A copy of fixed size needs no call.
        let length = bytes.len() + end;
        bytes.extend_from_slice(&text);
        bytes.truncate(length);
    }
}
