#include "optimizers/workers/parallel.hpp"

#include <array>
#include <atomic>
#include <chrono>
#include <map>

#include <fmt/format.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "core/log/log.hpp"
#include "optimizers/workers/processors.hpp"

namespace fluxfront {
namespace {

int usable_threads(int threads) {
    static const int allowed = share_processors(std::array{own_allocation()})[0];  // it reads files
    return threads > 0 ? std::min(threads, allowed) : allowed;
}

/// Arenas are kept, since TBB frees them late, and slows down with thousands.
tbb::task_arena& arena_of(int threads) {
    thread_local std::map<int, tbb::task_arena> arenas;
    return arenas.try_emplace(threads, threads).first->second;
}

}  // namespace

void run_in_parallel(int threads, std::size_t count, const std::function<void(std::size_t)>& job) {
    if (threads == 1 || count == 1) {
        for (std::size_t i = 0; i < count; ++i) {
            job(i);
        }
        return;
    }
    std::atomic<std::size_t> next = 0;
    arena_of(usable_threads(threads)).execute([&] {
        tbb::parallel_for(
            std::size_t{0}, count, [&](std::size_t) { tbb::this_task_arena::isolate([&] { job(next++); }); },
            tbb::simple_partitioner());
    });
}

void run_timed_in_parallel(int threads, std::size_t count, const std::function<void(std::size_t)>& job) {
    const auto start = std::chrono::steady_clock::now();
    run_in_parallel(threads, count, job);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    log_detail(
        fmt::format("a batch of {} designs took {:.3f} s; threads: {}", count, taken.count(), usable_threads(threads)));
}

}  // namespace fluxfront
