#include <array>
#include <atomic>
#include <mutex>

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "optimizers/workers/processors.hpp"
#include "optimizers/workers/workers.hpp"

namespace fluxfront {
namespace {

class ThreadWorkers final : public Workers {
public:
    ThreadWorkers(const SearchProblem& problem, int threads)
        : problem_(problem),
          threads_(threads),
          limit_(tbb::global_control::max_allowed_parallelism, threads),
          arena_(threads) {}

    int slots() const override { return threads_; }
    int local_threads() const override { return threads_; }

    void run(const Batch& batch) override {
        const SearchProblem& problem = problem_at(problem_, batch.level);
        std::atomic<std::size_t> next = 0;  // designs begin in their order, so a stop leaves the first ones done
        std::mutex mutex;
        const auto evaluate_next = [&](std::size_t) {
            if (batch.stopping()) {
                return;
            }
            const std::size_t i = next++;
            // Isolated, lest a model that waits for tasks of its own pick up another design meanwhile.
            std::optional<Evaluation> evaluation =
                tbb::this_task_arena::isolate([&] { return guarded_evaluation(problem, batch.designs[i]); });
            if (evaluation) {
                const std::lock_guard lock(mutex);
                batch.done(i, std::move(*evaluation));
            }
        };
        arena_.execute(
            [&] { tbb::parallel_for(std::size_t{0}, batch.designs.size(), evaluate_next, tbb::simple_partitioner()); });
    }

private:
    const SearchProblem& problem_;
    int threads_;
    tbb::global_control limit_;
    tbb::task_arena arena_;
};

}  // namespace

std::unique_ptr<Workers> thread_workers(const SearchProblem& problem, int threads) {
    return std::make_unique<ThreadWorkers>(problem,
                                           threads > 0 ? threads : share_processors(std::array{own_allocation()})[0]);
}

}  // namespace fluxfront
