#pragma once

#include <cstddef>
#include <functional>

namespace cocoa {

/// The number of threads that `jobs` stands for: 0 means one for each usable core.
unsigned thread_count(unsigned jobs);

/// Calls `work(item, worker)` for every item below `count`, handing items out in order.
/// `worker` is below `thread_count(jobs)`, for state that a thread keeps between items.
/// If calls throw, the exception of the lowest item is rethrown once all threads have stopped.
void parallel_for(std::size_t count, unsigned jobs,
                  const std::function<void(std::size_t item, unsigned worker)>& work);

/// Runs `work` on a stack of `bytes`, for recursion whose depth the input decides.
/// Only the pages that are touched cost memory.
void with_stack(std::size_t bytes, const std::function<void()>& work);

}  // namespace cocoa
