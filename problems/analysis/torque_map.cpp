#include "problems/analysis/torque_map.hpp"

#include <algorithm>

#include "core/input/text.hpp"
#include "problems/problem_file/sections/variables.hpp"

namespace fluxfront {

std::vector<std::size_t> torque_map_axes(const Problem& problem, const std::vector<std::string>& names) {
    problem.require_duty();
    const Definition* speed = problem.keys().find("duty.rated.speed");
    if (speed == nullptr || !speed->is_given()) {
        throw InputError(problem.where("duty"), "duty.rated", "is missing",
                         "The map is of that point. Add it, like rated: {speed: 1500 rpm}.");
    }
    std::vector<std::string> known;
    std::vector<std::size_t> axes;
    for (const Variable& variable : problem.variables()) {
        if (names.empty() && variable.name.starts_with("machine.rotor.barrier_") && variable.name.ends_with("angle")) {
            axes.push_back(known.size());
        }
        known.push_back(variable.name);
    }
    for (const std::string& name : names) {
        const auto found = std::ranges::find_if(
            known, [&](const std::string& one) { return one == name || one == "machine." + name; });
        if (found == known.end()) {
            throw InputError({}, "--over", in_quotes(name) + " is not a variable", suggest(name, known));
        }
        axes.push_back(found - known.begin());
    }
    if (axes.empty() || axes.size() > 2 || (axes.size() == 2 && axes[0] == axes[1])) {
        throw InputError({}, "--over", "must name one variable, or two different ones",
                         known.empty() ? "Give a key a range first." : "They are " + joined(known) + ".");
    }
    return axes;
}

std::vector<TorqueMapCell> torque_map_grid(const Problem& problem, const DesignVector& design,
                                           const std::vector<std::size_t>& axes, int steps) {
    std::vector<TorqueMapCell> cells = {{design}};
    for (const std::size_t axis : axes) {
        std::vector<TorqueMapCell> finer;
        for (TorqueMapCell& cell : cells) {
            for (int step = 0; step < steps; ++step) {
                cell.design[axis] = value_at_fraction(problem.variables()[axis], step / (steps - 1.0));
                if (finer.empty() || finer.back().design != cell.design) {
                    finer.push_back(cell);
                }
            }
        }
        cells = std::move(finer);
    }
    return cells;
}

void solve_cell(const Problem& problem, TorqueMapCell& cell) {
    const Candidate candidate = problem.candidate(cell.design);
    if (!candidate.defects.empty()) {
        cell.reason = candidate.defects.front().path + " " + candidate.defects.front().defect.problem;
        return;
    }
    try {
        if (const BuildResult built = build_machine(candidate.design); built.model != nullptr) {
            cell.rated = solve_rated_point(candidate.design, *built.model);
        } else {
            cell.reason = built.defects.at(0).problem;
        }
    } catch (const EvaluationFailure& failure) {
        cell.reason = failure.what();
    }
}

}  // namespace fluxfront
