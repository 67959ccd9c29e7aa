//! Seeded property tests, on the library.

mod fast_paths;
mod kit;
mod notations;
mod readers;
mod streams;
mod texts;
