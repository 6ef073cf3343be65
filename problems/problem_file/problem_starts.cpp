// Starting points that the topology suggests.
#include <algorithm>

#include "problems/problem_file/problem.hpp"

namespace fluxfront {

void Problem::apply_start_rules() {
    for (const StartRule& rule : topology().start_rules) {
        const auto names_it = [&](const StartRun& run) { return run.word == rule.name; };
        if (std::erase_if(settings_.start_runs, names_it) > 0 && !add_start_designs(rule)) {
            warn("optimizer.start_from", rule.name + " gives no design that lies within the ranges and can be built",
                 "The keys that it sets must have ranges of their own.");
        }
    }
}

/// They fill at most half of the first population, so that a poor rule cannot blind the search.
bool Problem::add_start_designs(const StartRule& rule) {
    const Candidate usual = resolve(start());
    const std::size_t before = settings_.start_designs.size();
    const std::size_t room = static_cast<std::size_t>(settings_.islands) * settings_.population / 2;
    for (const KeyValues& values :
         usual.defects.empty() ? rule.designs(usual.design.machine) : std::vector<KeyValues>()) {
        DesignVector design = start();
        const bool within = std::ranges::all_of(values, [&](const auto& entry) {
            const auto variable = std::ranges::find(variables_, "machine." + entry.first, &Variable::name);
            if (variable == variables_.end()) {
                return false;
            }
            design[variable - variables_.begin()] = entry.second;
            return variable->min <= entry.second && entry.second <= variable->max;
        });
        if (!within || settings_.start_designs.size() >= before + room) {
            continue;
        }
        if (const Candidate made = resolve(design);
            made.defects.empty() && topology().build(made.design.machine).model) {
            settings_.start_designs.push_back(std::move(design));
        }
    }
    return settings_.start_designs.size() > before;
}

}  // namespace fluxfront
