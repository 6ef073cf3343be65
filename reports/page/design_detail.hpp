#pragma once

#include "problems/problem_file/problem.hpp"
#include "reports/page/page.hpp"

namespace fluxfront {

/// What the page shows of one design that a run does not store. It costs about one evaluation, and throws as that does.
PageJson design_detail(const Problem& problem, std::span<const double> design);

}  // namespace fluxfront
