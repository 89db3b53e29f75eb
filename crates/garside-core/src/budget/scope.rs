//! The budget that is running on this thread, which reaches the operations that take none.
//!
//! A product returns no `Result`, and one can take minutes. So the arithmetic counts its steps, and
//! now and then asks the running budget. If that has run out, the stack unwinds to [`run`], which
//! returns the error. No panic hook is called, and nothing is printed.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::Budget;
use crate::{Error, Garside, Result};

/// The work between two looks at the budget, in bytes of simple elements handled. That is some
/// 30 µs on few strands, against 30 ns for a look, and under 20 ms in the largest groups.
const INTERVAL: usize = 1 << 17;
/// What a step costs besides the bytes of its simple elements.
const STEP: usize = 16;

thread_local! {
    static RUNNING: RefCell<Option<Budget>> = const { RefCell::new(None) };
    static CREDIT: Cell<usize> = const { Cell::new(INTERVAL) };
}

/// What unwinds from the arithmetic to [`run`].
struct Stop(Error);

/// Holds the budget that ran before, and puts it back.
pub(super) struct Replaced(Option<Budget>);

impl Replaced {
    pub(super) fn by(budget: Option<Budget>) -> Self {
        // While a thread ends its storage may be gone, and then nothing runs.
        Self(RUNNING.try_with(|running| running.replace(budget)).unwrap_or(None))
    }
}

impl Drop for Replaced {
    fn drop(&mut self) {
        let _ = RUNNING.try_with(|running| running.replace(self.0.take()));
    }
}

pub(super) fn running() -> Option<Budget> {
    RUNNING.try_with(|running| running.borrow().clone()).unwrap_or(None)
}

pub(super) fn run(budget: &Budget, work: &mut dyn FnMut()) -> Result<()> {
    let _outer = Replaced::by(Some(budget.clone()));
    // What a stopped computation has built is dropped, so no broken state can be seen.
    catch_unwind(AssertUnwindSafe(work)).map_err(cause)
}

fn cause(payload: Box<dyn Any + Send>) -> Error {
    match payload.downcast::<Stop>() {
        Ok(stop) => stop.0,
        Err(panic) => {
            let literal = panic.downcast_ref::<&str>().copied();
            let formatted = panic.downcast_ref::<String>().map(String::as_str);
            Error::internal(literal.or(formatted).unwrap_or("a panic"))
        }
    }
}

/// Counts `steps` operations on simple elements against the running budget.
#[inline]
pub(crate) fn spend<G: Garside>(g: &G, steps: usize) {
    charge(steps * (g.simple_bytes() + STEP));
}

/// Other crates reach a thread's storage through calls, so one call here is cheaper.
#[inline(never)]
fn charge(work: usize) {
    let (rest, exhausted) = CREDIT.get().overflowing_sub(work);
    CREDIT.set(rest);
    if exhausted {
        look();
    }
}

#[cold]
fn look() {
    CREDIT.set(INTERVAL);
    if let Err(error) = reserve(0)
        && cfg!(panic = "unwind")
    {
        stop(error);
    }
}

/// Asks the running budget, if there is one, for this much memory.
pub(crate) fn reserve(bytes: u64) -> Result<()> {
    running().map_or(Ok(()), |budget| budget.check(0, bytes))
}

/// Ends an operation that cannot return `error`: the run returns it, and without one it is a panic.
#[cold]
pub(crate) fn stop(error: Error) -> ! {
    if running().is_some() && cfg!(panic = "unwind") {
        resume_unwind(Box::new(Stop(error)));
    }
    panic!("{error}");
}
