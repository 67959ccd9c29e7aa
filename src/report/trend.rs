//! Small pictures, one character a value.

use crate::convert::Duration;

const BARS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

/// Scaled from the least value to the greatest. A missing value is a space.
pub fn trend(values: &[Option<Duration>]) -> String {
    let known = || values.iter().flatten().map(|value| value.as_attos());
    let (least, greatest) = (known().min().unwrap_or(0), known().max().unwrap_or(0));
    let top = BARS.len() as i128 - 1;
    let bar = |value: Duration| match greatest - least {
        0 => BARS[3],
        range => BARS[(((value.as_attos() - least) * top + range / 2) / range) as usize],
    };
    values.iter().map(|value| value.map_or(' ', bar)).collect()
}

/// Steps in time. The usual one is half the height, none is `·`, and one backward is `<`.
pub fn against_usual(steps: &[Duration], usual: Duration) -> String {
    let quarters = |step: Duration| (8 * step.as_attos() / usual.as_attos().max(1) + 1) / 2;
    let bar = |&step: &Duration| match step {
        Duration::ZERO => '·',
        _ if step.is_negative() => '<',
        _ => BARS[quarters(step).clamp(1, BARS.len() as i128) as usize - 1],
    };
    steps.iter().map(bar).collect()
}
