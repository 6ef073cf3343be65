#pragma once

#include <string>

#include "models/machine/plane_model.hpp"

namespace fluxfront {

/// A sector with a third of the air gap on either side of a band, which GetDP meshes anew as the rotor turns.
struct BandedSector {
    /// Physical groups of curves. The rotor's side of the band is a whole circle, of one image for each sector.
    enum Group { fixed = 1, cut_start, cut_end, stator_band, first_image = 100, first_face = 1000 };
    static constexpr std::string_view gap_layer = "gap";

    explicit BandedSector(PlaneModel sector);

    double band_radius(bool on_rotor) const;
    /// The text of the .geo file, in metres.
    std::string geometry() const;

    PlaneModel model;
    PlanarMap map;
};

}  // namespace fluxfront
