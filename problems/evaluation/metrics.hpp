#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/parameters/spec.hpp"
#include "problems/design.hpp"

namespace fluxfront {

/// The metrics of every topology, in the order of display. A topology's own follow them.
const std::vector<MetricSpec>& common_metrics();

/// Those that a problem may name. A user's model may supply a common metric that we cannot derive from its answers;
/// at any other name that is taken, this throws ValueError.
std::vector<MetricSpec> metrics_of(const Topology& topology);

/// What the design's topology says that it cannot know.
Unknowns unknowns_of(const Design& design);

/// The same, with what its model adds.
Unknowns unknowns_of(const Design& design, const Machine& machine);

/// The common metrics that these unknowns rule out, each with what it would take.
std::map<std::string, std::string, std::less<>> unknown_metrics(const Unknowns& unknowns);

/// The common metrics that this duty and this machine give, then the topology's own.
std::vector<MetricSpec> metrics_of(const Design& design);

bool is_own_metric(const Topology& topology, std::string_view metric);

/// For a common metric that `metrics_of` leaves out, what the problem would need. Otherwise none.
std::optional<std::string> missing_for_metric(const Design& design, std::string_view metric);

/// Per kg: the grade's price, else the family's, else none. Without it a design has no `material_cost`.
std::optional<double> price_of(const PriceList& prices, const MaterialUse& use);

}  // namespace fluxfront
