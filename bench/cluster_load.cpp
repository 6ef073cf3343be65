// A search whose evaluations only sleep, through the real engine and store: how busy the ranks stay, and what a design
// costs rank 0. bench/throughput.py starts it under mpirun.
// Usage: cluster_load uniform|exponential MEAN_SECONDS ISLANDS POPULATION GENERATIONS screened|plain

#include <chrono>
#include <cmath>
#include <ctime>
#include <iostream>
#include <numeric>
#include <random>
#include <thread>

#include <nlohmann/json.hpp>

#include "optimizers/cluster/cluster.hpp"
#include "optimizers/search/search.hpp"
#include "tests/optimizers/formula_problem.hpp"
#include "tests/support/scratch_folder.hpp"

namespace fluxfront {
namespace {

/// How long designs take: evenly from a quarter to seven quarters of the mean, or with an exponential tail.
struct Durations {
    bool exponential = false;
    double mean = 0;  ///< s

    double of(test::Values design) const {
        std::mt19937_64 random(std::hash<double>()(std::accumulate(design.begin(), design.end(), 0.0)));
        const double share = std::uniform_real_distribution()(random);
        return mean * (exponential ? -std::log(1 - share) : 0.25 + 1.5 * share);
    }
};

/// ZDT1, with as many variables, metrics and constraints as configs/traction-ipm.yaml.
std::unique_ptr<test::FormulaProblem> sleeping_problem(Durations durations) {
    constexpr int variables = 14;
    constexpr int metrics = 44;
    constexpr int constraints = 13;
    auto problem =
        std::make_unique<test::FormulaProblem>("sleep", test::unit_cube(variables), metrics, [=](test::Values x) {
            std::this_thread::sleep_for(std::chrono::duration<double>(durations.of(x)));
            const double distance = 1 + 9 * std::accumulate(x.begin() + 1, x.end(), 0.0) / (variables - 1);
            std::vector<double> values(metrics, x[0]);
            values[1] = distance - std::sqrt(x[0] * distance);
            std::vector<double> margins;
            for (const double value : x.last(constraints)) {
                margins.push_back(0.98 - value);
            }
            return test::evaluated(values, margins);
        });
    problem->objective_list.resize(2);
    return problem;
}

double seconds_on(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

/// Adds the time on a clock, while it lives, to a sum.
class Stopwatch {
public:
    Stopwatch(double& sum, clockid_t clock) : sum_(sum), clock_(clock) { sum_ -= seconds_on(clock_); }
    ~Stopwatch() { sum_ += seconds_on(clock_); }

private:
    double& sum_;
    clockid_t clock_;
};

/// All times are in seconds.
struct TimedWorkers final : Workers {
    TimedWorkers(Workers& timed, Durations of_designs) : workers(timed), durations(of_designs) {}

    int slots() const override { return workers.slots(); }
    int local_threads() const override { return workers.local_threads(); }

    void run(const Batch& batch) override {
        Batch timed = batch;
        timed.done = [&](std::size_t i, Evaluation evaluation) {
            ++designs;
            slept += durations.of(batch.designs[i]);
            const Stopwatch wall(journal, CLOCK_MONOTONIC);
            const Stopwatch processor(journal_processor, CLOCK_THREAD_CPUTIME_ID);
            batch.done(i, std::move(evaluation));
        };
        const Stopwatch wall(batches, CLOCK_MONOTONIC);
        const Stopwatch processor(batches_processor, CLOCK_THREAD_CPUTIME_ID);
        workers.run(timed);
    }

    Workers& workers;
    Durations durations;
    int designs = 0;
    double slept = 0;
    double journal = 0, journal_processor = 0;
    double batches = 0, batches_processor = 0;
};

int measure_load(const WorkerPoolFactory& make_pool, Durations durations, const SearchSettings& settings) {
    const auto problem = sleeping_problem(durations);
    const WorkerPool pool = make_pool(*problem, 1);
    TimedWorkers timed(*pool.workers, durations);
    const test::ScratchFolder folder;
    double search = 0;
    {
        const Stopwatch wall(search, CLOCK_MONOTONIC);
        run_search(*problem, settings, {.store = folder.path() / "run.sqlite", .workers = &timed});
    }
    std::cout << nlohmann::json{{"designs", timed.designs},
                                {"search_s", search},
                                {"busy", timed.slept / (search * timed.slots())},
                                {"messages_s", timed.batches_processor - timed.journal_processor},
                                {"journal_s", timed.journal},
                                {"between_s", search - timed.batches}}
              << std::endl;
    return 0;
}

}  // namespace
}  // namespace fluxfront

int main(int argc, char** argv) try {
    using namespace fluxfront;
    const std::vector<std::string> words(argv + 1, argv + argc);
    const Durations durations{words.at(0) == "exponential", std::stod(words.at(1))};
    const SearchSettings settings{.islands = std::stoi(words.at(2)),
                                  .population = std::stoi(words.at(3)),
                                  .generations = std::stoi(words.at(4)),
                                  .screening = words.at(5) == "screened"};
    return run_on_cluster(
        "", [&](const auto&) { return sleeping_problem(durations); },
        [&](const WorkerPoolFactory& make_pool) { return measure_load(make_pool, durations, settings); });
} catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
