//! The one place where a structure chosen at run time meets generic code.
//!
//! Generic code is compiled once for each variant here, so only structures whose simple operations
//! take a few nanoseconds, or that other solvers build on, have one. The rest share [`Other`].

use std::any::Any;

use garside_centralizer::Solver;
use garside_core::{
    Artin, Braids, Braids6, Braids16, Braids64, DualArtin, Element as Raw, Garside,
};

use crate::structures::Other;

/// A structure that a [`Group`](crate::Group) can hold.
pub(crate) trait Variant: Garside + 'static {
    fn of(structure: &Structure) -> &Self;
    fn peek(value: &Value) -> &Raw<Self>;
    fn wrap(element: Raw<Self>) -> Value;
    fn solver(solver: &AnySolver) -> &dyn Solver<Self>;
    fn wrap_solver(solver: Box<dyn Solver<Self> + Send>) -> AnySolver;
}

macro_rules! variants {
    ($($name:ident),*) => {
        pub(crate) enum Structure {
            $($name($name)),*
        }

        /// An element, in the same variant as the structure of its group.
        #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Value {
            $($name(Raw<$name>)),*
        }

        /// A solver, likewise.
        pub(crate) enum AnySolver {
            $($name(Box<dyn Solver<$name> + Send>)),*
        }

        impl Structure {
            /// The variant for a structure of one of these types.
            pub(crate) fn holding(g: &dyn Any) -> Self {
                $(if let Some(g) = g.downcast_ref::<$name>() {
                    return Self::$name(g.clone());
                })*
                another_structure()
            }

            /// Lets [`dispatch`] take a structure in place of a group.
            pub(crate) fn structure(&self) -> &Self {
                self
            }
        }

        $(impl Variant for $name {
            fn of(structure: &Structure) -> &Self {
                let Structure::$name(g) = structure else { another_structure() };
                g
            }

            fn peek(value: &Value) -> &Raw<Self> {
                let Value::$name(x) = value else { another_structure() };
                x
            }

            fn wrap(element: Raw<Self>) -> Value {
                Value::$name(element)
            }

            fn solver(solver: &AnySolver) -> &dyn Solver<Self> {
                let AnySolver::$name(solver) = solver else { another_structure() };
                &**solver
            }

            fn wrap_solver(solver: Box<dyn Solver<Self> + Send>) -> AnySolver {
                AnySolver::$name(solver)
            }
        })*
    };
}
variants!(Braids6, Braids16, Braids64, Braids, Artin, DualArtin, Other);

#[cold]
pub(crate) fn another_structure() -> ! {
    unreachable!("a value met a structure that it was not made in")
}

/// Evaluates the body with `g` bound to the group's structure: in all structures, or in the
/// classical braids with further arms for the others.
macro_rules! dispatch {
    ($group:expr, |$g:ident| $body:expr) => {
        dispatch!(
            $group,
            braids |$g| $body,
            $crate::dispatch::Structure::Artin($g) => $body,
            $crate::dispatch::Structure::DualArtin($g) => $body,
            $crate::dispatch::Structure::Other($g) => $body,
        )
    };
    ($group:expr, braids |$b:ident| $braids:expr, $($arms:tt)*) => {
        match $group.structure() {
            $crate::dispatch::Structure::Braids6($b) => $braids,
            $crate::dispatch::Structure::Braids16($b) => $braids,
            $crate::dispatch::Structure::Braids64($b) => $braids,
            $crate::dispatch::Structure::Braids($b) => $braids,
            $($arms)*
        }
    };
}
pub(crate) use dispatch;
