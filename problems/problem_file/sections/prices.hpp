#pragma once

#include <string>
#include <vector>

#include "core/parameters/value_graph.hpp"
#include "problems/design.hpp"
#include "problems/problem_file/document/entry.hpp"

namespace fluxfront {

/// Keys are families and grades: built in, or the custom ones among `definitions`.
PriceList read_prices(const Entry& section, const std::vector<Definition>& definitions);

/// One for each choice among materials in which two cost the same.
std::vector<std::string> equal_price_warnings(const PriceList& prices, const std::vector<Definition>& definitions);

}  // namespace fluxfront
