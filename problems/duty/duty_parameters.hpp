#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/parameters/spec.hpp"
#include "models/machine/drive.hpp"
#include "problems/design.hpp"

namespace fluxfront {

const std::vector<ParameterSpec>& drive_parameters();

/// The keys of `duty`, with `vehicle.*` and the hints for reading a cycle file, without `cycle` and `points`.
const std::vector<ParameterSpec>& duty_parameters();

/// The keys of an entry of `duty.points`.
const std::vector<ParameterSpec>& point_parameters();

Drive drive_of(const Parameters& drive);

/// A conflict between keys, which their declarations cannot catch.
struct DutyDefect {
    std::optional<std::size_t> point;  ///< the entry of `duty.points` that is wrong, if any
    std::string key;  ///< within `duty`, or within that entry; it may be absent from the file, or empty
    std::string problem;
    std::string remedy;
};

/// Checks a design's `duty`, `points` and `cycle`. If this finds a conflict, the design must not be evaluated.
std::optional<DutyDefect> find_duty_defect(const Design& design);

/// Whether a cycle or weighted points make up a duty with a loss.
bool has_repeated_duty(const Design& design);

/// Whether the duty is a speed trace or a route.
bool covers_a_distance(const Design& design);

/// A point's `name`, or else "point_1" for the first, and so on.
std::string point_name(const Design& design, std::size_t index);

}  // namespace fluxfront
