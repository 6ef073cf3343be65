#include "optimizers/decision/robustness.hpp"

#include <algorithm>
#include <cmath>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

double scaled_distance(std::span<const Variable> variables, const DesignVector& a, const DesignVector& b) {
    double sum = 0;
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (a[i] != b[i]) {
            sum += variables[i].choices.empty() ? square((a[i] - b[i]) / (variables[i].max - variables[i].min)) : 1;
        }
    }
    return std::sqrt(sum);
}

void take_in(Neighbourhood& near, const Evaluation& evaluation) {
    ++near.neighbours;
    for (auto& [name, range] : near.metrics) {
        if (const auto found = evaluation.metrics.find(name); found != evaluation.metrics.end()) {
            range.least = std::min(range.least, found->second);
            range.most = std::max(range.most, found->second);
        }
    }
}

}  // namespace

std::vector<Neighbourhood> neighbourhoods_of(const RunReader& run, int id, const std::vector<double>& radii) {
    EvaluatedDesign centre = run.design(id);
    if (centre.original != 0) {
        centre = run.design(centre.original);
    }
    std::vector<Neighbourhood> all;
    for (const double radius : radii) {
        Neighbourhood& near = all.emplace_back(Neighbourhood{radius});
        for (const auto& [name, value] : centre.evaluation.metrics) {
            near.metrics[name] = {value, value, value};
        }
    }
    const std::vector<Variable> variables = run.variables();
    run.for_each_design([&](const EvaluatedDesign& other) {
        if (other.id == centre.id || other.original != 0 || other.revision != centre.revision ||
            other.evaluation.outcome != Outcome::complete) {
            return;
        }
        const double distance = scaled_distance(variables, centre.values, other.values);
        for (Neighbourhood& near : all) {
            if (distance <= near.radius) {
                take_in(near, other.evaluation);
            }
        }
    });
    return all;
}

}  // namespace fluxfront
