#pragma once

#include <cstddef>
#include <functional>

namespace fluxfront {

/// Calls `job` with each index below `count`, beginning them in their order. 0 threads are one for each processor
/// allowed. Throws what a job throws.
void run_in_parallel(int threads, std::size_t count, const std::function<void(std::size_t)>& job);

/// The same, with the threads and the time as a detail of the log.
void run_timed_in_parallel(int threads, std::size_t count, const std::function<void(std::size_t)>& job);

}  // namespace fluxfront
