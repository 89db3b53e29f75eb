//! Ctrl-C.

use std::io;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use signal_hook::consts::SIGINT;
use signal_hook::flag;

/// The status of an interrupted run, where a process cannot die of a signal.
const INTERRUPTED: i32 = 130;

/// Makes Ctrl-C set both flags; or end the process on the spot, if `abrupt` is set already.
pub(super) fn catch(interrupted: &Arc<AtomicBool>, abrupt: &Arc<AtomicBool>) -> io::Result<()> {
    if !is_ignored() {
        flag::register_conditional_default(SIGINT, abrupt.clone())?;
        flag::register(SIGINT, abrupt.clone())?;
        flag::register(SIGINT, interrupted.clone())?;
    }
    Ok(())
}

/// Whether the parent has shielded this process from Ctrl-C, as a script does for a job in the
/// background. Only Linux tells that without `unsafe`.
fn is_ignored() -> bool {
    let status = std::fs::read("/proc/self/status").unwrap_or_default();
    let status = String::from_utf8_lossy(&status);
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok());
    mask.is_some_and(|mask| (mask >> (SIGINT - 1)) & 1 == 1)
}

/// Dies of the signal. A shell stops its loop for that, and not for any exit status.
pub(super) fn die() -> ! {
    if cfg!(unix) {
        let _ = signal_hook::low_level::emulate_default_handler(SIGINT);
    }
    std::process::exit(INTERRUPTED)
}
