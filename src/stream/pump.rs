//! The loop that reads, rewrites and writes, on one thread or several.

use std::io;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use super::blocks::{Block, BlockError, Blocks, Framing};
use super::{Batch, OnError, Sink};
use crate::text::{Decoded, UTF8_BOM};

/// A way of converting the times in a stream.
pub trait Rewrite: Sized + Send {
    /// Whether all that is not converted stays as it was, a byte-order mark included.
    const KEEPS_OTHER_BYTES: bool = true;

    fn framing(&self) -> Framing {
        Framing::LINES
    }

    /// Stops at once if it halts the batch.
    fn rewrite(&mut self, block: Block, batch: &mut Batch);

    /// Called at the end of the input, and after a halt.
    fn finish(&mut self, _batch: &mut Batch) {}

    /// A copy for another thread, once blocks are independent and nothing is left for `finish` to do.
    fn fork(&self) -> Option<Self>;
}

/// Output is delivered before each wait for input. Use more than one thread only if reading never waits:
/// a thread that waits could not be stopped by another's error.
pub fn pump<R: Rewrite>(
    input: Decoded,
    mut rewriter: R,
    on_error: OnError,
    threads: usize,
    sink: &mut impl Sink,
) -> io::Result<()> {
    let mut batch = Batch::new(on_error);
    if input.had_utf8_bom && R::KEEPS_OTHER_BYTES {
        batch.out.extend_from_slice(UTF8_BOM);
    }
    let mut blocks = Blocks::new(input.bytes);
    while !batch.is_halted() && !blocks.is_done() {
        if let Some(block) = blocks.take(rewriter.framing()) {
            rewriter.rewrite(block, &mut batch);
            continue;
        }
        batch.deliver(sink)?;
        if threads > 1
            && let Some(forks) = (1..threads).map(|_| rewriter.fork()).collect()
        {
            return pump_in_parallel(blocks, rewriter, forks, on_error, sink);
        }
        if let Err(error) = blocks.fill() {
            batch.halt(error);
        }
    }
    rewriter.finish(&mut batch);
    batch.deliver(sink)
}

/// Threads take numbered blocks as they come free, and deliver them in that order.
struct Relay<'a, S> {
    /// The input, and the number of its next block. `None` after its end or an error.
    source: Mutex<Option<(Blocks<'a>, u64)>>,
    outlet: Mutex<Outlet<'a, S>>,
    turn_changed: Condvar,
}

struct Outlet<'a, S> {
    sink: &'a mut S,
    turn: u64,
    /// Set when the run must end.
    outcome: Option<io::Result<()>>,
}

fn pump_in_parallel<R: Rewrite>(
    blocks: Blocks,
    own: R,
    forks: Vec<R>,
    on_error: OnError,
    sink: &mut impl Sink,
) -> io::Result<()> {
    let outlet = Mutex::new(Outlet { sink, turn: 0, outcome: None });
    let relay = Relay { source: Mutex::new(Some((blocks, 0))), outlet, turn_changed: Condvar::new() };
    std::thread::scope(|scope| {
        for fork in forks {
            // If the system refuses a thread, the others do its share.
            let _ = std::thread::Builder::new().spawn_scoped(scope, || relay.work(fork, on_error));
        }
        relay.work(own, on_error);
    });
    lock(&relay.outlet).outcome.take().unwrap_or(Ok(()))
}

impl<S: Sink> Relay<'_, S> {
    fn work(&self, mut rewriter: impl Rewrite, on_error: OnError) {
        let (mut bytes, mut batch) = (Vec::new(), Batch::new(on_error));
        while let Some((number, first_line)) = self.next_block(rewriter.framing(), &mut bytes) {
            match first_line {
                Ok(first_line) => rewriter.rewrite(Block { bytes: &bytes, first_line }, &mut batch),
                Err(error) => batch.halt(error),
            }
            let is_waiting = |outlet: &mut Outlet<S>| outlet.turn != number && outlet.outcome.is_none();
            let mut outlet =
                self.turn_changed.wait_while(lock(&self.outlet), is_waiting).unwrap_or_else(PoisonError::into_inner);
            if outlet.outcome.is_none() {
                let delivered = batch.deliver(outlet.sink);
                outlet.outcome = (delivered.is_err() || batch.is_halted()).then_some(delivered);
                outlet.turn += 1;
                self.turn_changed.notify_all();
            }
            if outlet.outcome.is_some() {
                return;
            }
        }
    }

    /// Copies the next block into `bytes`, and returns its number and its first line.
    fn next_block(&self, framing: Framing, bytes: &mut Vec<u8>) -> Option<(u64, Result<u64, BlockError>)> {
        let mut source = lock(&self.source);
        let (mut blocks, number) = source.take()?;
        while !blocks.is_done() {
            if let Some(block) = blocks.take(framing) {
                block.bytes.clone_into(bytes);
                let first_line = block.first_line;
                *source = Some((blocks, number + 1));
                return Some((number, Ok(first_line)));
            } else if let Err(error) = blocks.fill() {
                return Some((number, Err(error)));
            }
        }
        None
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
