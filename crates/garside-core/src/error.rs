//! The one error type of the workspace.

use std::fmt;
use std::time::Duration;

use crate::{MAX_EXPONENT, Progress};

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why there is no answer.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: Box<str>,
    stopped: Option<(Overrun, Progress)>,
}

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The request is malformed or has no meaning.
    Input,
    /// The request has a meaning, but exceeds a limit on size, vertices, memory or time.
    Limit,
    /// The search was cancelled through its [`Budget`](crate::Budget).
    Cancelled,
    /// A fault in this library: one of its own checks failed.
    Internal,
}

/// The part of a budget that ran out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Overrun {
    Vertices(u64),
    Memory(u64),
    Time(Duration),
    Cancelled,
}

impl Error {
    /// An error of kind [`ErrorKind::Input`].
    pub fn input(message: impl Into<Box<str>>) -> Self {
        Self::new(ErrorKind::Input, message.into())
    }

    /// An error of kind [`ErrorKind::Limit`].
    pub fn limit(message: impl Into<Box<str>>) -> Self {
        Self::new(ErrorKind::Limit, message.into())
    }

    /// An error of kind [`ErrorKind::Internal`], which says what failed.
    pub fn internal(failure: impl Into<Box<str>>) -> Self {
        let message = format!("a fault in garside, please report it: {}", failure.into());
        Self::new(ErrorKind::Internal, message.into())
    }

    #[cold]
    fn new(kind: ErrorKind, message: Box<str>) -> Self {
        Self(Box::new(Details { kind, message, stopped: None }))
    }

    /// The error for a power of Δ beyond [`MAX_EXPONENT`].
    #[doc(hidden)]
    pub fn exponent_too_large() -> Self {
        Self::limit(format!("the power of Δ exceeds {MAX_EXPONENT}"))
    }

    #[cold]
    pub(crate) fn stopped(overrun: Overrun, progress: Progress) -> Self {
        let kind = match overrun {
            Overrun::Cancelled => ErrorKind::Cancelled,
            _ => ErrorKind::Limit,
        };
        // Shortcuts give up often, so this message is only written when it is shown.
        Self(Box::new(Details { kind, message: "".into(), stopped: Some((overrun, progress)) }))
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// How far the work came, if a budget stopped it.
    pub fn progress(&self) -> Option<&Progress> {
        self.0.stopped.as_ref().map(|(_, progress)| progress)
    }

    pub(crate) fn is_out_of_vertices(&self) -> bool {
        matches!(self.0.stopped, Some((Overrun::Vertices(_), _)))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((overrun, progress)) = &self.0.stopped else {
            return f.write_str(&self.0.message);
        };
        f.write_str(if progress.vertices > 0 { "the search " } else { "the computation " })?;
        match overrun {
            Overrun::Vertices(most) => write!(f, "exceeds the limit of {most} vertices"),
            Overrun::Memory(most) => write!(f, "exceeds the memory limit of {most} bytes"),
            Overrun::Time(most) => write!(f, "exceeds the time limit of {} s", most.as_secs_f64()),
            Overrun::Cancelled => f.write_str("was cancelled"),
        }?;
        match (progress.vertices, progress.memory) {
            (0, 0) => write!(f, "; it had run for {:.2} s", progress.elapsed.as_secs_f64()),
            _ => write!(f, "; it had reached {progress}"),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.kind())
            .field("message", &self.to_string())
            .field("progress", &self.progress())
            .finish()
    }
}

impl std::error::Error for Error {}
