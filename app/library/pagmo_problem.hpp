#pragma once

#include "app/library/load.hpp"
#include "optimizers/algorithms/pagmo_problem.hpp"

namespace fluxfront::library {

/// A problem for pagmo's own algorithms, which holds its own copy. as_pagmo_problem describes its vectors, and
/// design_of turns one into a design. Throws InputError if the problem has no duty or no objective.
pagmo::problem pagmo_problem(const Problem& problem, int threads = 0);

}  // namespace fluxfront::library
