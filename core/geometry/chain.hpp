#pragma once

#include <functional>
#include <span>
#include <vector>

#include "core/geometry/outline.hpp"

namespace fluxfront {

/// Lines and arcs, each of which begins where the last ends.
using Chain = std::vector<Edge>;

/// Few arcs that pass within `tolerance` [m] of every point.
Chain arcs_through(std::span<const Point> points, double tolerance);

Chain reversed(Chain chain);
double length_of(const Chain& chain);
double distance_to(const Chain& chain, Point point);

/// The part of a chain from its start to where it is nearest to `point`.
Chain up_to_nearest(const Chain& chain, Point point);

/// Closes the chain with a straight line.
Outline outline_of(const Chain& chain);

/// With an arc in place of each corner that is `chosen`. Beside a short edge the radius [m] is smaller, so that no arc
/// takes more than the share `most_of_edge` of it.
Outline with_fillets(const Outline& outline, double radius, const std::function<bool(Point)>& chosen,
                     double most_of_edge = 0.4);

}  // namespace fluxfront
