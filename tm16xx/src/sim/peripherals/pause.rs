//! A place at which a test can drop a future.

/// The blocking twin of `pause_async`.
pub(super) fn pause() {}

/// Returns `Pending` at its first poll, and finishes at its second.
#[cfg(feature = "async")]
pub(in crate::sim) async fn pause_async() {
    let mut paused = false;
    core::future::poll_fn(|context| {
        if core::mem::replace(&mut paused, true) {
            return core::task::Poll::Ready(());
        }
        context.waker().wake_by_ref();
        core::task::Poll::Pending
    })
    .await;
}
