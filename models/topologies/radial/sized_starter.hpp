#pragma once

#include <functional>
#include <string>

#include "models/machine/sized_keys.hpp"
#include "models/machine/topology.hpp"

// A first guess at a radial machine for a rating, from its own field and thermal models.
namespace fluxfront {

/// What the sizing chooses. SI.
struct MainSizes {
    double diameter = 0;  ///< over the stator
    double length = 0;
    int turns = 1;
    int paths = 1;
    /// The diameter that the torque suggests before any is tried. Counts of poles and slots follow this one.
    double usual_diameter = 0;
    double speed = 0;

    /// As many as keep the frequency modest and the poles wide enough, within a range.
    int pole_pairs(int fewest, int most) const;
    /// For a distributed winding: two slots for each pole and phase, if they are wide enough.
    int slots(int pole_pairs) const;
};

struct SizingRecipe {
    std::string type;
    std::function<SizedKeys(const MainSizes&)> keys;
    std::function<int(const MainSizes&)> most_paths;
    double current_angle = 0;   ///< rad, from q towards -d
    double length_ratio = 0.6;  ///< the usual length over the diameter
};

/// The keys that every slotted machine has. The bore is `split_ratio` of the diameter at the start.
SizedKeys slotted_keys(const MainSizes& sizes, int slots, double split_ratio);

/// A whole problem file. Throws ValueError if no size or no winding suits the rating.
std::string sized_radial_starter(const SizingRecipe& recipe, const Rating& rating);

}  // namespace fluxfront
