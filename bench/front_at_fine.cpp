// Evaluates a run's front again at `standard` and at `fine`, every design or every so many:
//     build/bench/front_at_fine RUN [EVERY]
// Exits with 1 if a design is infeasible at `standard`, or if at `fine` it exceeds a limit by more than 2 % of it (0.2
// point for the demagnetised fraction). Temperatures count in degC.
#include <algorithm>
#include <cmath>
#include <iostream>
#include <string>
#include <vector>

#include <fmt/format.h>

#include "optimizers/store/run_reader.hpp"
#include "optimizers/workers/parallel.hpp"
#include "problems/problem_file/problem.hpp"

namespace fluxfront {
namespace {

std::vector<Evaluation> front_at(const RunReader& run, const std::string& fidelity, std::size_t every) {
    const Problem problem(source_from_documents(run.documents(), {"machine.fidelity=" + fidelity}));
    const std::vector<EvaluatedDesign> front = run.front();
    std::vector<Evaluation> results((front.size() + every - 1) / every);
    run_in_parallel(0, results.size(), [&](std::size_t i) {
        results[i] = problem.evaluate(front[i * every].values, EvaluationScope::named);
    });
    return results;
}

/// Prints it, if it is broken.
bool is_nearly_met(const ConstraintResult& constraint) {
    if (constraint.margin >= 0) {
        return true;
    }
    const double excess = std::abs(constraint.value - constraint.limit);
    if (constraint.name == "demagnetized_fraction") {
        fmt::print("at fine, {} is {:.3f} point over its limit\n", constraint.name, 100 * excess);
        return excess <= 0.002;
    }
    const double share = excess / std::abs(constraint.limit - (constraint.unit == "degC" ? zero_celsius : 0));
    fmt::print("at fine, {} is {:.2f} % past its limit\n", constraint.name, 100 * share);
    return share <= 0.02;
}

bool front_holds(const RunReader& run, std::size_t every) {
    const std::vector<Evaluation> standard = front_at(run, "standard", every);
    const auto feasible = std::ranges::count_if(standard, &Evaluation::feasible);
    fmt::print("{} of {} designs are feasible at standard\n", feasible, standard.size());
    bool holds = feasible > 0 && feasible == std::ssize(standard);
    for (const Evaluation& fine : front_at(run, "fine", every)) {
        holds &= fine.outcome == Outcome::complete;
        holds &= std::ranges::count_if(fine.constraints, is_nearly_met) == std::ssize(fine.constraints);
    }
    return holds;
}

}  // namespace
}  // namespace fluxfront

int main(int argc, char** argv) try {
    if (argc < 2) {
        std::cerr << "usage: front_at_fine RUN [EVERY]\n";
        return 2;
    }
    return fluxfront::front_holds(fluxfront::RunReader(argv[1]), argc > 2 ? std::max(1, std::stoi(argv[2])) : 1) ? 0
                                                                                                                 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
