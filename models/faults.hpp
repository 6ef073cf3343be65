#pragma once

#include <string>
#include <utility>
#include <vector>

#include "models/topology.hpp"

namespace fluxfront {

/// Collects what makes a design unbuildable.
class Faults {
public:
    /// Records a fault unless `margin`, a fraction of some natural size, is zero or more. Returns whether it is.
    bool require(double margin, std::string problem, std::string remedy, std::vector<std::string> parameters) {
        if (margin >= 0) {
            return true;
        }
        faults_.push_back({std::move(problem), std::move(remedy), std::move(parameters), margin < 0 ? -margin : 1});
        return false;
    }

    /// Records a fault that the listed keys alone decide.
    void refuse(std::string problem, std::string remedy, std::vector<std::string> parameters) {
        faults_.push_back({std::move(problem), std::move(remedy), std::move(parameters), 1, true});
    }

    bool any() const { return !faults_.empty(); }
    BuildResult result() && { return {nullptr, std::move(faults_)}; }

private:
    std::vector<BuildFault> faults_;
};

}  // namespace fluxfront
