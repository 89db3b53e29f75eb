//! `garside batch`: one JSON request a line, one JSON answer a line.

mod fields;
mod ops;

use std::io;

use self::fields::Fields;
use crate::input::{Fault, Lines};
use crate::output::{Label, Writing};
use crate::run::{Groups, Out, Session, Source};

#[derive(Default)]
pub(crate) struct Line {
    number: u64,
    text: String,
    fault: Option<Fault>,
}

impl Source for Lines {
    type Item = Line;

    fn is_ready(&mut self) -> bool {
        Lines::is_ready(self)
    }

    fn read(&mut self, item: &mut Line) -> io::Result<Option<bool>> {
        let Some(line) = self.next()? else { return Ok(None) };
        item.number = line.number;
        item.text.clear();
        item.text.shrink_to(1 << 20);
        item.fault = line.text().map(|text| item.text.push_str(text)).err();
        Ok(Some(!line.is_remark()))
    }
}

pub(crate) fn run(session: &Session, lines: Lines) -> io::Result<()> {
    session.serve(lines, || (session.groups(), Vec::new()), answer)
}

fn answer((groups, letters): &mut (Groups, Vec<i32>), line: &Line, out: &mut Out<'_>) {
    let budget = groups.limits().budget();
    let mut fields = Fields::new(letters);
    let read = line.fault.clone().map_or_else(|| fields.read(&line.text), Err);
    let read = read.and_then(|()| Ok(fields.check_distinct()?));
    let label = Label { id: fields.take_raw("id"), line: Some(line.number), ..Label::default() };
    match read.and_then(|()| Ok(fields.take_flag("brief")?)) {
        Ok(brief) => {
            Writing::Json { brief }.respond(out, &budget, label, &mut |_, _| {
                Ok(ops::request(&mut fields, groups)?.answer()?)
            });
        }
        Err(fault) => Writing::Json { brief: false }.fail(out, &label, fault),
    }
}
