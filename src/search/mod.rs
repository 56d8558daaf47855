//! The search for certificates.

mod line;
