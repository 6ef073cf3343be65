#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/parameters/value_graph.hpp"
#include "models/machine/sketched_error.hpp"
#include "problems/problem_file/document/entry.hpp"
#include "problems/problem_file/goals/goals.hpp"
#include "problems/search_problem.hpp"
#include "problems/tolerance.hpp"

namespace fluxfront {

/// A design vector, made into a design.
struct Candidate {
    Design design;  ///< not to be used if there is a defect
    std::vector<Limit> limits;
    std::vector<ValueDefect> defects;
};

/// A design that must be built and cannot, with what could be drawn of it.
class UnbuildableDesign : public SketchedError {
public:
    using SketchedError::SketchedError;
};

/// What a problem file says of its designs, and the way from a design vector to one of them.
struct ProblemDefinition {
    Entry root;
    std::shared_ptr<const Topology> completed_topology;  ///< where the problem file declares a part of it
    Design shared;                                       ///< what all designs have in common; its points are blank
    std::vector<std::string> point_sections;             ///< as "duty.points.hill_start"
    std::vector<Variable> variables;
    ValueGraph keys{{}, {}};
    Goals goals;
    std::vector<Tolerance> tolerances;

    const Topology& topology() const { return *shared.topology; }
    bool has_section(const std::string& key) const { return root.find(key) != nullptr; }
    DesignVector start() const;

    /// With the defects of single keys.
    Candidate resolve(std::span<const double> design, const Offsets& offsets = {}) const;
    /// The same, and with a defect that lies between the keys of the duty.
    Candidate candidate(std::span<const double> design, const Offsets& offsets = {}) const;

    /// Where a dotted path was written, or else the nearest group above it.
    SourceLocation where(const std::string& path) const;
    /// Of a key of `duty`, or of one of its points.
    std::string duty_path(const std::optional<std::size_t>& point, const std::string& key) const;
    /// At the key behind the defect.
    UnbuildableDesign error_for(const BuildDefect& defect, std::vector<Shape> sketch) const;
    /// Adds a warning about a key, unless it is there already.
    void warn(std::vector<std::string>& warnings, const std::string& path, const std::string& problem,
              const std::string& remedy) const;
};

}  // namespace fluxfront
