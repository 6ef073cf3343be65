#include "optimizers/algorithms/pagmo_problem.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <fmt/format.h>
#include <pagmo/problem.hpp>

#include "core/stop_signal.hpp"
#include "optimizers/algorithms/design_space.hpp"
#include "optimizers/workers/parallel.hpp"
#include "optimizers/workers/workers.hpp"

namespace fluxfront {
namespace {

/// The index of the variable behind each entry of a decision vector.
std::vector<std::size_t> decision_order(std::span<const Variable> variables) {
    std::vector<std::size_t> order;
    for (const bool continuous : {true, false}) {
        for (std::size_t i = 0; i < variables.size(); ++i) {
            if (const double levels = level_count(variables[i]); continuous ? levels == 0 : levels > 1) {
                order.push_back(i);
            }
        }
    }
    return order;
}

/// pagmo takes no problem without variables, so a fixed design has one entry, which means nothing.
std::size_t decision_length(std::span<const Variable> variables) {
    return std::max<std::size_t>(1, decision_order(variables).size());
}

/// pagmo's "user-defined problem".
struct PagmoProblem {
    std::shared_ptr<const SearchProblem> problem;
    int threads = 0;

    pagmo::vector_double fitness(const pagmo::vector_double& decision_vector) const {
        return fitness_of_design(design_of(problem->variables(), decision_vector));
    }

    pagmo::vector_double batch_fitness(const pagmo::vector_double& decision_vectors) const {
        const std::vector<DesignVector> designs = designs_of(problem->variables(), decision_vectors);
        const std::size_t length = get_nobj() + get_nic();
        pagmo::vector_double all(designs.size() * length);
        run_in_parallel(threads, designs.size(),
                        [&](std::size_t i) { std::ranges::copy(fitness_of_design(designs[i]), &all[i * length]); });
        return all;
    }

    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        const std::vector<Variable>& variables = problem->variables();
        pagmo::vector_double lower(decision_length(variables), 0);
        pagmo::vector_double upper(lower.size(), 1);
        for (std::size_t entry = 0; const std::size_t i : decision_order(variables)) {
            const double levels = level_count(variables[i]);
            lower[entry] = levels == 0 ? variables[i].min : 0;
            upper[entry++] = levels == 0 ? variables[i].max : levels - 1;
        }
        return {lower, upper};
    }

    std::size_t get_nix() const {
        return std::ranges::count_if(problem->variables(), [](const Variable& one) { return level_count(one) > 1; });
    }
    std::size_t get_nobj() const { return problem->objectives().size(); }
    std::size_t get_nic() const { return shortfall_constraints; }
    std::string get_name() const { return problem->name(); }
    pagmo::thread_safety get_thread_safety() const { return pagmo::thread_safety::constant; }

    pagmo::vector_double fitness_of_design(const DesignVector& design) const {
        const std::optional<Evaluation> evaluation = guarded_evaluation(*problem, design);
        if (!evaluation) {
            throw Stopped();
        }
        return fitness_vector_of(fitness_of(*evaluation, problem->objectives()));
    }
};

}  // namespace

pagmo::problem as_pagmo_problem(std::shared_ptr<const SearchProblem> problem, int threads) {
    return pagmo::problem(PagmoProblem{std::move(problem), threads});
}

pagmo::problem as_pagmo_problem(const SearchProblem& problem, int threads) {
    return as_pagmo_problem(std::shared_ptr<const SearchProblem>(&problem, [](const SearchProblem*) {}), threads);
}

DesignVector design_of(std::span<const Variable> variables, std::span<const double> decision_vector) {
    if (decision_vector.size() != decision_length(variables)) {
        throw std::invalid_argument(fmt::format("a decision vector has {} values, and the problem takes {}",
                                                decision_vector.size(), decision_length(variables)));
    }
    return designs_of(variables, decision_vector)[0];
}

std::vector<DesignVector> designs_of(std::span<const Variable> variables, std::span<const double> decision_vectors) {
    const std::vector<std::size_t> order = decision_order(variables);
    const std::size_t length = decision_length(variables);
    DesignVector lowest(variables.size());
    std::ranges::transform(variables, lowest.begin(), &Variable::min);
    std::vector<DesignVector> designs(decision_vectors.size() / length, lowest);
    for (std::size_t d = 0; d < designs.size(); ++d) {
        for (std::size_t entry = 0; entry < order.size(); ++entry) {
            const Variable& variable = variables[order[entry]];
            const double value = decision_vectors[d * length + entry];
            if (std::isnan(value)) {
                throw std::invalid_argument("a decision vector gives NaN for " + variable.name);
            }
            const double levels = level_count(variable);
            designs[d][order[entry]] = levels == 0 ? std::clamp(value, variable.min, variable.max)
                                                   : value_at(variable, (std::round(value) + 0.5) / levels);
        }
    }
    return designs;
}

std::vector<double> decision_vector_of(std::span<const Variable> variables, const DesignVector& design) {
    const std::vector<std::size_t> order = decision_order(variables);
    std::vector<double> decision_vector(std::max<std::size_t>(1, order.size()));
    std::ranges::transform(order, decision_vector.begin(), [&](std::size_t i) {
        const double levels = level_count(variables[i]);
        return levels == 0 ? design.at(i) : std::floor(position_of(variables[i], design.at(i)) * levels);
    });
    return decision_vector;
}

std::vector<double> fitness_vector_of(const Fitness& fitness) {
    std::vector<double> values = fitness.objectives;
    if (fitness.shortfall.stages > 0) {
        std::ranges::fill(values, missing_objective);
    }
    values.insert(values.end(), {fitness.shortfall.stages, fitness.shortfall.violation});
    return values;
}

Fitness fitness_from_vector(std::span<const double> fitness_vector) {
    const std::span<const double> shortfall = fitness_vector.last(shortfall_constraints);
    Fitness fitness{{fitness_vector.begin(), fitness_vector.end() - shortfall_constraints},
                    {shortfall[0], shortfall[1]}};
    if (fitness.shortfall.stages > 0) {
        std::ranges::fill(fitness.objectives, 0);
    }
    return fitness;
}

}  // namespace fluxfront
