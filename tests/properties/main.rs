//! Seeded property tests, on the library.

mod audit;
mod grammar;
mod kit;
mod notations;
mod patterns;
mod pipeline;
mod readers;
mod streams;
mod texts;
