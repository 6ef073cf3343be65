#include "optimizers/search/seeds.hpp"

#include <algorithm>
#include <unordered_set>

#include "optimizers/algorithms/design_space.hpp"
#include "optimizers/search/diagnosis.hpp"

namespace fluxfront {
namespace {

std::vector<DesignVector> designs_of_run(const StartRun& source, std::span<const Variable> variables,
                                         std::size_t most) {
    const std::string key = "optimizer.start_from";
    if (!RunReader::is_run(source.path) || !std::filesystem::exists(source.path)) {
        throw InputError(source.where, key, "there is no run at " + source.path.string(),
                         "Name a folder that optimize wrote, or give a design as {variable: value, ...}.");
    }
    const RunReader run(source.path);
    const std::vector<Variable> theirs = run.variables();
    if (std::ranges::find_first_of(variables, theirs, {}, &Variable::name, &Variable::name) == variables.end()) {
        throw InputError(source.where, key, source.path.string() + " has none of this problem's variables",
                         "Variables go by their names.");
    }
    std::vector<EvaluatedDesign> found = run.front(most);
    if (const std::optional<EvaluatedDesign> miss = found.empty() ? result_of(run).nearest_miss : std::nullopt) {
        found.push_back(*miss);
    }
    std::vector<DesignVector> designs(found.size());
    std::ranges::transform(found, designs.begin(),
                           [&](const EvaluatedDesign& one) { return adopted_design(variables, theirs, one.values); });
    return designs;
}

}  // namespace

std::vector<DesignVector> seed_designs(const SearchProblem& problem, const SearchSettings& settings) {
    const std::vector<Variable>& variables = problem.variables();
    std::vector<DesignVector> seeds = {start_design(variables)};
    std::unordered_set<DesignVector, DesignHash> listed(seeds.begin(), seeds.end());
    const auto add = [&](const std::vector<DesignVector>& designs) {
        for (const DesignVector& design : designs) {
            if (DesignVector allowed = allowed_design(variables, design); listed.insert(allowed).second) {
                seeds.push_back(std::move(allowed));
            }
        }
    };
    add(settings.start_designs);
    for (auto runs_left = std::ssize(settings.start_runs); const StartRun& source : settings.start_runs) {
        const auto room = static_cast<std::ptrdiff_t>(settings.islands) * settings.population - std::ssize(seeds);
        add(designs_of_run(source, variables, std::max<std::ptrdiff_t>(1, room / runs_left--)));
    }
    return seeds;
}

}  // namespace fluxfront
