#include "optimizers/surrogate/samples.hpp"

#include <algorithm>
#include <cmath>

#include "optimizers/algorithms/design_space.hpp"
#include "optimizers/algorithms/fitness.hpp"

namespace fluxfront {

Eigen::MatrixXd coordinates_of(std::span<const Variable> variables, std::span<const DesignVector* const> designs,
                               bool logarithmic) {
    Eigen::Index rows = 0;
    for (const Variable& variable : variables) {
        rows += variable.kind == VariableKind::categorical ? std::ssize(variable.choices) : 1;
    }
    Eigen::MatrixXd points = Eigen::MatrixXd::Zero(rows, std::ssize(designs));
    for (Eigen::Index j = 0; j < points.cols(); ++j) {
        Eigen::Index row = 0;
        for (std::size_t i = 0; i < variables.size(); ++i) {
            const Variable& variable = variables[i];
            const double value = (*designs[j])[i];
            if (variable.kind == VariableKind::categorical) {
                points(row + static_cast<Eigen::Index>(value), j) = 0.5;
                row += std::ssize(variable.choices);
            } else if (logarithmic && variable.min > 0 && variable.max / variable.min > 1) {
                points(row++, j) = std::log(value / variable.min) / std::log(variable.max / variable.min);
            } else {
                points(row++, j) = position_of(variable, value);
            }
        }
    }
    return points;
}

std::map<std::string, Samples> margins_of(std::span<const EvaluatedDesign* const> designs) {
    std::map<std::string, Samples> margins;
    for (Eigen::Index j = 0; j < std::ssize(designs); ++j) {
        const Evaluation& evaluation = designs[j]->evaluation;
        for (std::size_t i = 0; const std::string& key : constraint_keys(evaluation)) {
            const ConstraintResult& constraint = evaluation.constraints[i++];
            const double scaled = constraint.margin / constraint.scale;
            margins[key].add(j, std::isnan(scaled) ? 0 : std::clamp(scaled, -widest_margin, widest_margin));
        }
    }
    return margins;
}

}  // namespace fluxfront
