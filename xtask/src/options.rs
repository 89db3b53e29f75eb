//! Reading the command line.

use clap::ArgMatches;

/// The value of an option that has a default.
pub(crate) fn one<T: Clone + Send + Sync + 'static>(options: &ArgMatches, name: &str) -> T {
    options.get_one(name).cloned().expect("the option has a default")
}

/// The values of an option that may be given any number of times.
pub(crate) fn many<T: Clone + Send + Sync + 'static>(options: &ArgMatches, name: &str) -> Vec<T> {
    options.get_many(name).into_iter().flatten().cloned().collect()
}
