//! From options to what they name, resolved once for every command.

pub mod data;
pub mod options;
pub mod streams;
