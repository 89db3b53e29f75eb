//! The `garside` command. This library exists for the binary and the fuzz targets, and promises
//! nothing: programs use the `garside` crate.

mod batch;
mod command;
mod input;
mod output;
mod request;
mod run;

use std::io::{self, IsTerminal, Read, Write};
use std::process::ExitCode;
use std::sync::Arc;

use garside::{Kernel, Limits};

use crate::command::Settings;
use crate::input::{Lines, MAX_LINE};
use crate::run::{Session, Sink, Tally};

/// Exit statuses: some request failed; the options or the input are of no use.
const FAILED: u8 = 1;
const UNUSABLE: u8 = 2;

/// A line of input may have this many bytes under any limit on memory.
const SHORT_LINE: u64 = 1 << 20;

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let options = command::options();
    let sink = Arc::new(Sink::new(standard_output()));
    let result = Settings::new(&options)
        .and_then(|settings| session(&settings, &sink))
        .and_then(|session| command::run(&options, &session));
    let Tally { answers, failures, unseen } = sink.finish();
    match (unseen, answers) {
        (_, 0) if result.is_ok() => complain("there was nothing to answer"),
        (Some((_, cause)), 1) => complain(&cause),
        (Some((_, cause)), _) => {
            complain(&format!("{failures} of {answers} requests failed, the first at {cause}"));
        }
        (None, 2..) if failures > 0 => {
            complain(&format!("{failures} of {answers} requests failed"))
        }
        _ => {}
    }
    ExitCode::from(match result {
        Ok(()) if failures == 0 => 0,
        Ok(()) => FAILED,
        Err(error) => {
            complain(&error.to_string());
            UNUSABLE
        }
    })
}

/// Does what `garside batch --threads 1` does, on any streams.
///
/// # Errors
/// If the input cannot be read.
pub fn batch(
    input: Box<dyn Read + Send>,
    output: Box<dyn Write + Send>,
    limits: Limits,
) -> io::Result<()> {
    let sink = Arc::new(Sink::new(output));
    let session =
        Session { sink, kernel: Kernel::Auto, limits, threads: 1, longest_line: MAX_LINE };
    let result = batch::run(&session, Lines::new("the input".to_owned(), input, MAX_LINE));
    session.sink.finish();
    result
}

/// Standard output. The sink has its own buffer, so where it can this passes by that of the standard
/// library, which searches each block for the end of a line.
fn standard_output() -> Box<dyn Write + Send> {
    #[cfg(unix)]
    if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
        return Box::new(std::fs::File::from(descriptor));
    }
    Box::new(io::stdout())
}

fn session(settings: &Settings, sink: &Arc<Sink>) -> io::Result<Session> {
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let threads = settings.threads.unwrap_or_else(cores);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
    let pool = if threads == 1 { pool.use_current_thread() } else { pool };
    pool.build_global().map_err(io::Error::other)?;

    let reporter = sink.clone();
    let visible = !settings.quiet && io::stderr().is_terminal();
    let mut limits = Limits::default()
        .with_max_memory(settings.max_memory)
        .with_cancellation(sink.catch_interrupts()?)
        .with_progress(move |progress| reporter.report(progress, visible));
    if let Some(vertices) = settings.max_vertices {
        limits = limits.with_max_vertices(vertices);
    }
    if let Some(timeout) = settings.timeout {
        limits = limits.with_timeout(timeout);
    }
    // A line is held several times over: as bytes, as text and as letters.
    let longest_line = (settings.max_memory / 4).clamp(SHORT_LINE, MAX_LINE as u64) as usize;
    Ok(Session { sink: sink.clone(), kernel: settings.kernel, limits, threads, longest_line })
}

/// Writes to standard error. If that is closed, there is nowhere left to say so.
fn complain(message: &str) {
    let _ = writeln!(io::stderr(), "garside: {}", output::printable(message));
}
