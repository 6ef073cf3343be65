#include "app/library/pagmo_problem.hpp"

#include <pagmo/problem.hpp>

namespace fluxfront::library {

pagmo::problem pagmo_problem(const Problem& problem, int threads) {
    problem.require_duty();
    if (problem.objectives().empty()) {
        throw InputError(problem.where("objectives"), "objectives", "there are none",
                         "Give at least one, such as `minimize mass`.");
    }
    return as_pagmo_problem(std::make_shared<const Problem>(problem), threads);
}

}  // namespace fluxfront::library
