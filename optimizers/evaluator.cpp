#include "optimizers/evaluator.hpp"

#include <cmath>
#include <map>
#include <mutex>

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "optimizers/workers/workers.hpp"

namespace fluxfront {

struct Evaluator::Pool {
    /// One for each design of the generation, however many islands ask for it.
    struct Job {
        std::once_flag once;
        std::optional<Evaluation> evaluation;
    };

    // With several threads, no slot is kept for the islands' own threads, so that workers can fill them all; the limit
    // counts one more.
    explicit Pool(int count)
        : threads(count),
          limit(tbb::global_control::max_allowed_parallelism, count + 1),
          arena(count, count == 1 ? 1 : 0) {}

    int threads;
    tbb::global_control limit;
    tbb::task_arena arena;
    std::mutex one_at_a_time;  // an arena of one thread has a second slot, which another island may enter
    std::mutex mutex;
    std::map<DesignVector, Job> jobs;
    std::map<int, std::vector<DesignVector>> asked_by_island;
};

Evaluator::Evaluator(const SearchProblem& problem, int threads, std::optional<double> time_limit)
    : problem_(problem),
      time_limit_(time_limit),
      pool_(std::make_unique<Pool>(threads > 0 ? threads : tbb::info::default_concurrency())) {}

Evaluator::~Evaluator() = default;

std::vector<Fitness> Evaluator::evaluate(int island, std::span<const DesignVector> batch) {
    std::vector<Pool::Job*> jobs;
    {
        const std::lock_guard lock(pool_->mutex);
        for (const DesignVector& design : batch) {
            jobs.push_back(&pool_->jobs[design]);
            pool_->asked_by_island[island].push_back(design);
        }
    }
    const DesignVector start = start_design(problem_.variables());
    std::vector<Fitness> fitnesses(batch.size());
    const auto run_job = [&](std::size_t i) {
        std::call_once(jobs[i]->once, [&] {
            if (!out_of_time() || batch[i] == start) {
                // Isolated, lest a model that waits for tasks of its own pick up a job that waits for this one.
                jobs[i]->evaluation =
                    tbb::this_task_arena::isolate([&] { return guarded_evaluation(problem_, batch[i]); });
            }
        });
        fitnesses[i] = fitness_of(jobs[i]->evaluation.value_or(Evaluation{}), problem_.objectives());
    };
    std::unique_lock turn(pool_->one_at_a_time, std::defer_lock);
    if (pool_->threads == 1) {
        turn.lock();
    }
    pool_->arena.execute([&] { tbb::parallel_for(std::size_t{0}, batch.size(), run_job, tbb::simple_partitioner()); });
    return fitnesses;
}

std::span<const EvaluatedDesign> Evaluator::close_generation() {
    const std::size_t before = history_.size();
    for (const auto& [island, designs] : pool_->asked_by_island) {
        for (const DesignVector& design : designs) {
            const std::optional<Evaluation>& evaluation = pool_->jobs.at(design).evaluation;
            if (evaluation && known_.insert(design).second) {
                history_.push_back({static_cast<int>(history_.size()) + 1, generation_, island, design, *evaluation});
            }
        }
    }
    pool_->jobs.clear();
    pool_->asked_by_island.clear();
    ++generation_;
    return history().subspan(before);
}

}  // namespace fluxfront
