#include "problems/problem_file/start_rules.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

/// They fill at most half of the first population, so that a poor rule cannot blind the search.
bool add_start_designs(const ProblemDefinition& problem, const StartRule& rule, SearchSettings& settings) {
    const Candidate usual = problem.resolve(problem.start());
    const std::size_t before = settings.start_designs.size();
    const std::size_t room = static_cast<std::size_t>(settings.islands) * settings.population / 2;
    for (const KeyValues& values :
         usual.defects.empty() ? rule.designs(usual.design.machine) : std::vector<KeyValues>()) {
        DesignVector design = problem.start();
        const bool within = std::ranges::all_of(values, [&](const auto& entry) {
            const auto variable = std::ranges::find(problem.variables, "machine." + entry.first, &Variable::name);
            if (variable == problem.variables.end()) {
                return false;
            }
            design[variable - problem.variables.begin()] = entry.second;
            return variable->min <= entry.second && entry.second <= variable->max;
        });
        if (!within || settings.start_designs.size() >= before + room) {
            continue;
        }
        if (const Candidate made = problem.resolve(design);
            made.defects.empty() && problem.topology().build(made.design.machine).model) {
            settings.start_designs.push_back(std::move(design));
        }
    }
    return settings.start_designs.size() > before;
}

}  // namespace

void apply_start_rules(const ProblemDefinition& problem, SearchSettings& settings, std::vector<std::string>& warnings) {
    for (const StartRule& rule : problem.topology().start_rules) {
        const auto names_it = [&](const StartRun& run) { return run.word == rule.name; };
        if (std::erase_if(settings.start_runs, names_it) > 0 && !add_start_designs(problem, rule, settings)) {
            problem.warn(warnings, "optimizer.start_from",
                         rule.name + " gives no design that lies within the ranges and can be built",
                         "The keys that it sets must have ranges of their own.");
        }
    }
}

}  // namespace fluxfront
