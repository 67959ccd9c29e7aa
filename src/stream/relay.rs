//! Rewriting on several threads, which take numbered blocks as they come free and deliver them in that order.

use std::io;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use super::blocks::{Block, BlockError, Blocks, Framing, Survey};
use super::{Batch, Rewrite, Sink};

struct Relay<'a, S> {
    /// The input, and the number of its next block. `None` after its end or an error.
    source: Mutex<Option<(Blocks<'a>, u64)>>,
    is_input_ready: &'a (dyn Fn() -> bool + Sync),
    outlet: Mutex<Outlet<'a, S>>,
    turn_changed: Condvar,
}

/// Waking a sleeping thread is slow beside the work on one block, so a thread first tries so often.
const PATIENT_TRIES: usize = 400;

struct Outlet<'a, S> {
    sink: &'a mut S,
    turn: u64,
    /// Set when the run must end.
    outcome: Option<io::Result<()>>,
}

pub(super) fn pump_in_parallel<R: Rewrite>(
    blocks: Blocks,
    (own, batch): (R, &mut Batch),
    forks: Vec<R>,
    is_input_ready: &(dyn Fn() -> bool + Sync),
    sink: &mut impl Sink,
) -> io::Result<()> {
    let outlet = Mutex::new(Outlet { sink, turn: 0, outcome: None });
    let relay = Relay { source: Mutex::new(Some((blocks, 0))), is_input_ready, outlet, turn_changed: Condvar::new() };
    let policy = batch.policy;
    std::thread::scope(|scope| {
        for fork in forks {
            // If the system refuses a thread, the others do its share.
            let _ = std::thread::Builder::new().spawn_scoped(scope, || relay.work(fork, &mut Batch::new(policy)));
        }
        relay.work(own, batch);
    });
    let outcome = lock(&relay.outlet).outcome.take();
    batch.is_halted = outcome.is_some();
    outcome.unwrap_or(Ok(()))
}

impl<'a, S: Sink> Relay<'a, S> {
    fn work(&self, mut rewriter: impl Rewrite, batch: &mut Batch) {
        let mut bytes = Vec::new();
        while let Some((number, survey)) = self.next_block(rewriter.framing(), &mut bytes) {
            match survey {
                Ok(survey) => rewriter.rewrite(&Block::new(&bytes, survey), batch),
                Err(error) => batch.halt(error),
            }
            let mut outlet = self.outlet_in_turn(number);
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

    /// Waits until the blocks before `number` are delivered, or the run has ended.
    fn outlet_in_turn(&self, number: u64) -> MutexGuard<'_, Outlet<'a, S>> {
        let is_waiting = |outlet: &mut Outlet<S>| outlet.turn != number && outlet.outcome.is_none();
        patiently(|| self.outlet.try_lock().ok().and_then(|mut outlet| (!is_waiting(&mut outlet)).then_some(outlet)))
            .unwrap_or_else(|| {
                self.turn_changed.wait_while(lock(&self.outlet), is_waiting).unwrap_or_else(PoisonError::into_inner)
            })
    }

    /// Copies the next block into `bytes`, and returns its number and its survey.
    fn next_block(&self, framing: Framing, bytes: &mut Vec<u8>) -> Option<(u64, Result<Survey, BlockError>)> {
        let mut source = patiently(|| self.source.try_lock().ok()).unwrap_or_else(|| lock(&self.source));
        let (mut blocks, number) = source.take()?;
        while !blocks.is_done() {
            if let Some(block) = blocks.take(framing) {
                block.bytes.clone_into(bytes);
                let survey = block.survey;
                *source = Some((blocks, number + 1));
                return Some((number, Ok(survey)));
            }
            // A thread that waits for input can't be stopped, so no earlier block may still fail.
            if !(self.is_input_ready)() && self.outlet_in_turn(number).outcome.is_some() {
                break;
            }
            if let Err(error) = blocks.fill() {
                return Some((number, Err(error)));
            }
        }
        None
    }
}

fn patiently<T>(attempt: impl Fn() -> Option<T>) -> Option<T> {
    (0..PATIENT_TRIES).find_map(|_| {
        attempt().or_else(|| {
            (0..4).for_each(|_| std::hint::spin_loop());
            None
        })
    })
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
