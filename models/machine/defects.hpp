#pragma once

#include <string>
#include <utility>
#include <vector>

#include "models/machine/topology.hpp"

namespace fluxfront {

/// Collects what makes a design unbuildable.
class Defects {
public:
    /// Records a defect unless `margin`, a fraction of some natural size, is zero or more. Returns true if there is no
    /// defect.
    bool require(double margin, std::string problem, std::string remedy, std::vector<std::string> parameters) {
        if (margin >= 0) {
            return true;
        }
        defects_.push_back({std::move(problem), std::move(remedy), std::move(parameters), margin < 0 ? -margin : 1});
        return false;
    }

    /// Records a defect that depends on the listed keys alone.
    void refuse(std::string problem, std::string remedy, std::vector<std::string> parameters) {
        defects_.push_back({std::move(problem), std::move(remedy), std::move(parameters), 1, true});
    }

    void add_to_sketch(Shape shape) { sketch_.push_back(std::move(shape)); }

    bool any() const { return !defects_.empty(); }
    BuildResult result() && { return {nullptr, std::move(defects_), std::move(sketch_)}; }

private:
    std::vector<BuildDefect> defects_;
    std::vector<Shape> sketch_;
};

}  // namespace fluxfront
