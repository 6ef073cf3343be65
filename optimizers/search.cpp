#include "optimizers/search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <fmt/format.h>

#include "core/errors.hpp"
#include "optimizers/archive.hpp"
#include "optimizers/diagnosis.hpp"
#include "optimizers/islands.hpp"
#include "optimizers/run_store.hpp"

namespace fluxfront {
namespace {

/// So many failures, and nothing else, mean that the model cannot run.
constexpr std::size_t hopeless_failures = 40;

void require_count(const char* key, int value, int least, int most) {
    if (value < least || value > most) {
        throw InputError({}, key, fmt::format("{} is out of range", value), fmt::format("Use {} to {}.", least, most));
    }
}

void check_search(const SearchProblem& problem, const SearchSettings& settings, const SearchOptions& options) {
    if (std::ranges::count(search_algorithms(), settings.algorithm) == 0) {
        throw InputError({}, "optimizer.algorithm", settings.algorithm + " is unknown",
                         fmt::format("Use {}.", fmt::join(search_algorithms(), " or ")));
    }
    require_count("optimizer.islands", settings.islands, 1, 1024);
    require_count("optimizer.population", settings.population, 2, 100'000);
    require_count("optimizer.generations", settings.generations, 0, 100'000'000);
    require_count("threads", options.threads, 0, 4096);
    if (problem.objectives().empty()) {
        throw InputError({}, "objectives", "there is nothing to search for", "Add one, such as: minimize cycle_loss");
    }
    if (problem.variables().empty()) {
        throw InputError({}, "", "the problem has no variables",
                         "Give a key a range, such as {min: 60 mm, max: 160 mm}; or use evaluate for this one design.");
    }
    for (const Variable& variable : problem.variables()) {
        if (!std::isfinite(variable.max - variable.min) || variable.min > variable.max) {
            throw InputError({}, variable.name, "its range is empty or endless",
                             "Give a finite min that is not above max.");
        }
    }
}

/// The designs that a run will evaluate, if the space holds as many.
int planned_evaluations(const SearchProblem& problem, const SearchSettings& settings) {
    double designs = 1;
    for (const Variable& variable : problem.variables()) {
        designs *= level_count(variable) > 0 ? level_count(variable) : std::numeric_limits<double>::infinity();
    }
    const double budget = (settings.generations + 1.0) * settings.islands * settings.population;
    return static_cast<int>(std::min({designs, budget, static_cast<double>(std::numeric_limits<int>::max())}));
}

/// At the pace of the last generation, since early ones are full of designs that are rejected cheaply.
double time_left(const SearchProgress& before, const SearchProgress& now, const SearchSettings& settings,
                 std::optional<double> time_limit) {
    const double at_this_pace = (settings.generations - now.generation) * (now.elapsed - before.elapsed);
    return time_limit ? std::min(at_this_pace, std::max(0.0, *time_limit - now.elapsed)) : at_this_pace;
}

std::optional<StopReason> reason_to_stop(const Evaluator& evaluator, const SearchProgress& progress, bool any_new,
                                         const SearchSettings& settings) {
    std::optional<StopReason> reason;
    if (evaluator.out_of_time() && progress.evaluations < progress.planned_evaluations) {
        reason = StopReason::time_limit;
    } else if (progress.generation == settings.generations) {
        reason = StopReason::completed;
    } else if (!any_new || progress.evaluations == progress.planned_evaluations) {
        reason = StopReason::exhausted;
    }
    const auto failed = [](const EvaluatedDesign& design) { return design.evaluation.outcome == Outcome::failed; };
    const bool enough_seen = reason || evaluator.history().size() >= hopeless_failures;
    return enough_seen && std::ranges::all_of(evaluator.history(), failed) ? StopReason::all_failed : reason;
}

SearchResult summarize(StopReason stop, const SearchProgress& progress, std::span<const EvaluatedDesign> history,
                       const Archive& archive) {
    SearchResult result{stop, progress, {}, tally_failures(history)};
    for (const int id : archive.ids()) {
        result.front.push_back(history[id - 1]);
    }
    if (result.front.empty()) {
        result.nearest_miss = nearest_miss_of(history);
        result.blocking = blocking_constraints(history);
    }
    return result;
}

}  // namespace

const std::vector<std::string>& search_algorithms() {
    static const std::vector<std::string> names = {"nsga2"};
    return names;
}

SearchResult run_search(const SearchProblem& problem, const SearchSettings& settings, const SearchOptions& options) {
    check_search(problem, settings, options);
    const auto store = options.store.empty() ? nullptr : std::make_unique<RunWriter>(options.store, problem, settings);
    Evaluator evaluator(problem, options.threads, options.time_limit);
    Islands islands(evaluator, settings);
    Archive archive(problem.objectives());
    SearchProgress progress{.planned_evaluations = planned_evaluations(problem, settings)};
    while (true) {
        const SearchProgress before = progress;
        const std::span<const EvaluatedDesign> designs = islands.advance();
        archive.update(evaluator.history());
        const std::vector<int> front = archive.ids();

        progress.generation = evaluator.generation() - 1;
        progress.evaluations += static_cast<int>(designs.size());
        progress.feasible += static_cast<int>(
            std::ranges::count_if(designs, [](const EvaluatedDesign& design) { return design.evaluation.feasible(); }));
        progress.front_size = static_cast<int>(front.size());
        progress.hypervolume = archive.hypervolume();
        progress.reference_point = archive.reference_point();
        progress.elapsed = evaluator.elapsed();
        const std::optional<StopReason> stop = reason_to_stop(evaluator, progress, !designs.empty(), settings);
        progress.time_left = stop ? 0 : time_left(before, progress, settings, options.time_limit);

        if (store) {
            store->add_generation(designs, front, progress, stop);
        }
        if (options.on_progress) {
            options.on_progress(progress);
        }
        if (stop) {
            return summarize(*stop, progress, evaluator.history(), archive);
        }
    }
}

}  // namespace fluxfront
