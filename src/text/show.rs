//! Users' text, made safe to show.

/// Longer values are cut short in a message.
const MOST_QUOTED_BYTES: usize = 80;

/// Spells out whatever could move a terminal's cursor, reorder a line, or is not UTF-8.
pub fn escape(bytes: impl AsRef<[u8]>) -> String {
    let mut escaped = String::new();
    for chunk in bytes.as_ref().utf8_chunks() {
        for character in chunk.valid().chars() {
            let is_invisible = matches!(
                character,
                '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}'
            );
            if character.is_ascii_control() {
                escaped.extend((character as u8).escape_ascii().map(char::from));
            } else if character.is_control() || is_invisible {
                escaped.extend(character.escape_unicode());
            } else {
                escaped.push(character);
            }
        }
        escaped.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    escaped
}

/// Escaped, in quotes, and of a length fit for a message.
pub fn quote(bytes: impl AsRef<[u8]>) -> String {
    let bytes = bytes.as_ref();
    let ellipsis = if bytes.len() > MOST_QUOTED_BYTES { "..." } else { "" };
    format!("'{}{ellipsis}'", escape(&bytes[..bytes.len().min(MOST_QUOTED_BYTES)]))
}

/// `a`, `a or b`, `a, b or c`.
pub fn list(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} {conjunction} {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// `1 row`, `2 rows`.
pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_a_terminal_would_act_on_is_escaped() {
        assert_eq!(escape(b"a\x1b[2J\tcaf\xe9"), r"a\x1b[2J\tcaf\xe9");
        assert_eq!(escape("café \u{9b}\u{202e}"), r"café \u{9b}\u{202e}");
    }
}
