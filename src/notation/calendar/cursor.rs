//! A position in a value. Copy it to look ahead.

use crate::notation::digits::read_run;
use crate::notation::trim::WIDE_SPACES;

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub rest: &'a [u8],
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self { rest: text }
    }

    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn is_at_digit(&self) -> bool {
        self.rest.first().is_some_and(u8::is_ascii_digit)
    }

    /// Takes the next byte if it is one of `choices`.
    pub fn eat(&mut self, choices: &[u8]) -> Option<u8> {
        let (&first, rest) = self.rest.split_first().filter(|(first, _)| choices.contains(first))?;
        self.rest = rest;
        Some(first)
    }

    /// Takes `word`, in any letter case, unless more letters follow it.
    pub fn eat_word(&mut self, word: &str) -> bool {
        match self.rest.split_at_checked(word.len()) {
            Some((start, rest))
                if start.eq_ignore_ascii_case(word.as_bytes())
                    && !rest.first().is_some_and(u8::is_ascii_alphabetic) =>
            {
                self.rest = rest;
                true
            }
            _ => false,
        }
    }

    /// Whether there was any.
    pub fn skip_space(&mut self) -> bool {
        let before = self.rest.len();
        loop {
            self.rest = self.rest.trim_ascii_start();
            match WIDE_SPACES.iter().find_map(|space| self.rest.strip_prefix(*space)) {
                Some(rest) => self.rest = rest,
                None => return self.rest.len() < before,
            }
        }
    }

    fn take_while(&mut self, wanted: fn(&u8) -> bool) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(self.rest.iter().take_while(|byte| wanted(byte)).count());
        self.rest = rest;
        taken
    }

    pub fn digits(&mut self) -> &'a [u8] {
        self.take_while(u8::is_ascii_digit)
    }

    pub fn letters(&mut self) -> &'a [u8] {
        self.take_while(u8::is_ascii_alphabetic)
    }

    /// A run of digits whose length is in `lengths`.
    pub fn number(&mut self, lengths: std::ops::RangeInclusive<usize>) -> Option<u32> {
        Some(self.digits()).filter(|digits| lengths.contains(&digits.len())).map(value)
    }
}

/// The value of a few digits.
pub(super) fn value(digits: &[u8]) -> u32 {
    read_run(digits).map_or(0, |(value, _)| value as u32)
}
