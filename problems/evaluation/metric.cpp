#include "problems/evaluation/metric.hpp"

namespace fluxfront {

std::optional<std::string> Needs::missing_in(const Unknowns& machine) const {
    if (loss && machine.has(*loss)) {
        return "that loss among the machine's data";
    }
    for (const Aspect aspect : of_machine) {
        if (machine.has(aspect)) {
            return machine.aspects.at(aspect);
        }
    }
    return std::nullopt;
}

std::optional<std::string> Needs::missing_in(const Unknowns& machine, const Design& design) const {
    if (std::optional<std::string> missing = missing_in(machine)) {
        return missing;
    }
    for (const ProblemNeed& need : of_problem) {
        if (!need.is_met(design)) {
            return need.text;
        }
    }
    return std::nullopt;
}

}  // namespace fluxfront
