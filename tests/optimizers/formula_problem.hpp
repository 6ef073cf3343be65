#pragma once

#include <functional>
#include <string>
#include <vector>

#include "problems/search_problem.hpp"

namespace fluxfront::test {

using Values = std::span<const double>;

/// A search problem in closed form. Its objectives are f1, f2, ..., all minimised at first.
struct FormulaProblem final : SearchProblem {
    using Formula = std::function<Evaluation(Values)>;

    FormulaProblem(std::string problem_name, std::vector<Variable> variables, int objectives, Formula evaluation)
        : title(std::move(problem_name)), variable_list(std::move(variables)), formula(std::move(evaluation)) {
        for (int k = 1; k <= objectives; ++k) {
            objective_list.push_back({"f" + std::to_string(k)});
            metric_list.push_back({objective_list.back().metric, "", "an objective"});
        }
    }

    const std::string& name() const override { return title; }
    const std::vector<Variable>& variables() const override { return variable_list; }
    const std::vector<Objective>& objectives() const override { return objective_list; }
    const std::vector<MetricSpec>& metrics() const override { return metric_list; }
    Evaluation evaluate(Values design) const override { return formula(design); }
    const SearchProblem* finer() const override { return finer_twin; }
    std::string fidelity() const override { return title; }
    int revision() const override { return model_revision; }
    std::map<std::string, std::string> documents() const override { return {{"problem.yaml", "name: " + title}}; }

    std::string title;
    std::vector<Variable> variable_list;
    std::vector<Objective> objective_list;
    std::vector<MetricSpec> metric_list;
    Formula formula;
    const SearchProblem* finer_twin = nullptr;
    int model_revision = 1;
};

/// Real variables x1, x2, ..., which start in the middle.
inline std::vector<Variable> real_variables(const std::vector<std::pair<double, double>>& ranges) {
    std::vector<Variable> variables;
    variables.reserve(ranges.size());
    for (const auto& [min, max] : ranges) {
        variables.push_back(
            {"x" + std::to_string(variables.size() + 1), VariableKind::real, "", min, max, 0, (min + max) / 2});
    }
    return variables;
}

inline std::vector<Variable> unit_cube(std::size_t count) {
    return real_variables(std::vector<std::pair<double, double>>(count, {0, 1}));
}

/// With the constraints g1, g2, ..., each met where its margin is not negative.
inline Evaluation evaluated(const std::vector<double>& objectives, const std::vector<double>& margins = {},
                            Outcome outcome = Outcome::complete, const std::string& reason = "") {
    Evaluation evaluation{outcome, reason};
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        evaluation.metrics["f" + std::to_string(k + 1)] = objectives[k];
    }
    for (const double margin : margins) {
        evaluation.constraints.push_back(
            {"g" + std::to_string(evaluation.constraints.size() + 1), -margin, 0, "", margin});
    }
    return evaluation;
}

}  // namespace fluxfront::test
