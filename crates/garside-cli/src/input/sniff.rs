//! Tells a table from a list by its first lines.

use std::io;

use super::cells::split;
use super::header::{DELIMITERS, Layout};
use super::held::{Code, Held, Lookahead, starts_with_bracket};
use super::json;
use super::rows::list_word;

/// How many lines may stand above the first row: a title and the header.
const MOST_ABOVE: usize = 50;

/// Says whether a text is a word, or would be one with the right options.
pub(super) type IsWord<'a> = &'a dyn Fn(&str) -> bool;

/// Reads up to the header or the first word, and drops the title and the header.
/// A list, and JSON, have no layout.
pub(super) fn layout(
    lines: &mut Lookahead,
    column: Option<&str>,
    is_word: IsWord<'_>,
) -> io::Result<Option<Layout>> {
    // A heading alone on its line may be that of the only column, or a title.
    let mut lone = None;
    let mut index = 0;
    while index < MOST_ABOVE && lines.reach(index)? {
        let line = &lines.held[index];
        let text = &line.text;
        let wraps = Code::of(text).depth > 0 && starts_with_bracket(text.trim_start());
        if json::starts(text) || wraps && (column.is_none() || text.trim().len() == 1) {
            return Ok(lone);
        }
        let header = Layout::of_header(text, column)
            .map_err(|cause| io::Error::other(format!("line {}: {cause}", line.number)))?;
        let spaced = spaced(lines, index, column, is_word);
        // In `p 1,-2` the space comes first, and the comma is part of the word.
        let comes_first = |(layout, is_data): &(Layout, bool)| {
            *is_data && text.trim_start().find(' ') < text.trim_start().find(layout.delimiter)
                || layout.headings.len() == 1
        };
        if let Some((layout, first_row)) =
            spaced.filter(|_| header.as_ref().is_none_or(comes_first))
        {
            lines.held.drain(..first_row);
            return Ok(Some(layout));
        }
        if let Some((layout, is_data)) = header {
            lines.held.drain(..index + usize::from(!is_data));
            let headed = layout.headings.iter().filter(|heading| !heading.is_empty()).count();
            if is_data || headed > 1 {
                return Ok(Some(layout));
            }
            lone = Some(layout);
            index = 0;
            continue;
        }
        if column.is_none() || lone.is_some() {
            if let Some(layout) = numbered(lines, index, lone.is_some())? {
                return Ok(Some(layout));
            }
            if lone.is_none() {
                refuse_unknown_header(lines, index, is_word)?;
            }
            let word = list_word(&lines.held[index].text).0;
            if !word.is_empty() && spaced_header(word, None).is_none() && is_word(word) {
                return Ok(lone);
            }
        }
        index += 1;
    }
    match column.filter(|_| lone.is_none() && !lines.held.is_empty()) {
        Some(column) => Err(io::Error::other(format!("the table has no column {column:?}"))),
        None => Ok(lone),
    }
}

/// Drops the line under the header if it is all prose, such as a row of types or translations,
/// and returns a warning. The layout itself knows a header that speaks of braids or words.
pub(super) fn drop_second_header(
    lines: &mut Lookahead,
    layout: &Layout,
    is_word: IsWord<'_>,
) -> io::Result<Option<String>> {
    /// `None`, `NaN` and the like are missing words, and no headings.
    const FEWEST_LETTERS: usize = 5;
    if layout.headings.len() < 2 || !lines.reach(0)? {
        return Ok(None);
    }
    let Held { number, text, .. } = &lines.held[0];
    let number = *number;
    let Ok(cells) = layout.cells(text) else { return Ok(None) };
    let is_heading = |word: &str| {
        word.chars().filter(|c| c.is_alphabetic()).count() >= FEWEST_LETTERS && !is_word(word)
    };
    let is_prose = !text.contains(|c: char| c.is_numeric() || c == '\\')
        && !layout.is_filler(&cells, true)
        && cells.get(layout.word).is_some_and(|cell| is_heading(&cell.text));
    // A table's only row is a bad row.
    if !is_prose || !lines.reach(1)? {
        return Ok(None);
    }
    lines.held.pop_front();
    Ok(Some(format!("warning: line {number} holds no word, and is taken for a second header")))
}

/// The layout of a header with spaces between its headings. Without `--column`, each heading
/// must be a known one, as a title may speak of braids too.
fn spaced_header(text: &str, column: Option<&str>) -> Option<Layout> {
    let cells = split(text, ' ').ok().filter(|cells| cells.len() > 1)?;
    let layout = Layout::of_headings(' ', &cells, column).ok()??;
    let mut roles = (0..cells.len()).filter(|&index| layout.has_role(index));
    let is_header = match column {
        None => roles.count() == cells.len(),
        Some(column) if column.parse::<usize>().is_ok() => {
            roles.nth(1).is_some() && !text.contains(|c: char| c.is_ascii_digit())
        }
        Some(_) => true,
    };
    (is_header && !text.contains(DELIMITERS)).then(|| layout.named_by_default(&cells))
}

/// The layout and the first row of a table with spaces, if the line at `index` is a row of one.
fn spaced(
    lines: &Lookahead,
    index: usize,
    column: Option<&str>,
    is_word: IsWord<'_>,
) -> Option<(Layout, usize)> {
    let word_in = |layout: &Layout, index: usize| {
        let mut cells = layout.cells(&lines.held[index].text).ok()?;
        (layout.word < cells.len()).then(|| cells.swap_remove(layout.word).text)
    };
    let fits = |layout: &Layout| word_in(layout, index).is_some_and(|word| is_word(&word));
    let text = &lines.held[index].text;
    for above in (0..index).rev() {
        let Some(mut layout) = spaced_header(&lines.held[above].text, column) else { continue };
        // pandas prints no heading over the numbers of its rows.
        if lines.held[above].text.starts_with(' ') && lines.held[above + 1].text.starts_with("0 ") {
            layout.headings.insert(0, String::new());
            layout = Layout::new(' ', layout.headings, layout.word + 1);
        }
        if fits(&layout) {
            return Some((layout, above + 1));
        }
    }
    let word = column?.parse::<usize>().ok()?.checked_sub(1)?;
    let width = split(text, ' ').ok()?.len();
    let layout = Layout::headless(' ', width.min(word + 1), word);
    if width < 2 || text.contains('\t') || spaced_header(text, column).is_some() || !fits(&layout) {
        return None;
    }
    // A line above with a number in that column is a bad row, and no title.
    let has_digit = |word: String| word.contains(|c: char| c.is_ascii_digit());
    let first_row = (0..index).find(|&above| word_in(&layout, above).is_some_and(has_digit));
    Some((layout, first_row.unwrap_or(index)))
}

/// The layout of one column whose rows are numbered from 0, as pandas saves and prints it.
/// 0 is no generator, so that is no list.
///
/// # Errors
/// If there is no header to show that only the words follow the numbers.
fn numbered(lines: &mut Lookahead, index: usize, is_headed: bool) -> io::Result<Option<Layout>> {
    let Held { number, text, .. } = &lines.held[index];
    let number = *number;
    let gap = text.trim_start().get(1..).and_then(|rest| rest.chars().next());
    let Some(gap) = gap.filter(|gap| *gap == ' ' || DELIMITERS.contains(gap)) else {
        return Ok(None);
    };
    let above = index.checked_sub(1).map_or("", |above| &lines.held[above].text);
    let heading = above.strip_prefix(gap).map(str::trim);
    let has_blank_corner = heading.is_some_and(|one| !one.is_empty() && !one.contains(gap));
    let first = text.trim_start().chars().next();
    // A spreadsheet counts from 1, and so may a list of words that is indented.
    if first == Some('0') && (is_headed && gap == ' ' || has_blank_corner)
        || first == Some('1') && has_blank_corner && gap != ' '
    {
        lines.held.drain(..index);
        return Ok(Some(Layout::headless(gap, 2, 1)));
    }
    if first == Some('0')
        && lines.reach(index + 1)?
        && lines.held[index + 1].text.trim_start().starts_with(&format!("1{gap}"))
    {
        return Err(refusal(number, "the rows seem to be numbered"));
    }
    Ok(None)
}

/// Refuses a table whose words have an unknown heading: its rows must not be read as words.
fn refuse_unknown_header(lines: &Lookahead, index: usize, is_word: IsWord<'_>) -> io::Result<()> {
    let Some(above) = index.checked_sub(1).map(|above| &lines.held[above]) else { return Ok(()) };
    for delimiter in DELIMITERS {
        let Ok(headings) = split(&above.text, delimiter) else { continue };
        let Ok(cells) = split(&lines.held[index].text, delimiter) else { continue };
        if cells.len() > 1
            && cells.len() == headings.len()
            && headings.iter().all(|cell| cell.text.starts_with(char::is_alphabetic))
            && cells.iter().any(|cell| !cell.text.is_empty() && is_word(&cell.text))
        {
            return Err(refusal(above.number, r#"the table has no column "braid" or "word""#));
        }
    }
    Ok(())
}

fn refusal(line: u64, cause: &str) -> io::Error {
    io::Error::other(format!("line {line}: {cause}: choose the words with --column"))
}
