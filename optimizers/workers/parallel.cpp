#include "optimizers/workers/parallel.hpp"

#include <array>
#include <atomic>

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "optimizers/workers/processors.hpp"

namespace fluxfront {

void run_in_parallel(int threads, std::size_t count, const std::function<void(std::size_t)>& job) {
    if (threads == 1 || count == 1) {
        for (std::size_t i = 0; i < count; ++i) {
            job(i);
        }
        return;
    }
    const int allowed = share_processors(std::array{own_allocation()})[0];
    std::atomic<std::size_t> next = 0;
    tbb::task_arena(threads > 0 ? std::min(threads, allowed) : allowed).execute([&] {
        tbb::parallel_for(
            std::size_t{0}, count, [&](std::size_t) { tbb::this_task_arena::isolate([&] { job(next++); }); },
            tbb::simple_partitioner());
    });
}

}  // namespace fluxfront
