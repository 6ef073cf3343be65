#pragma once

#include <map>
#include <memory>
#include <optional>

#include "core/field2d/machine_section.hpp"
#include "core/windings/end_winding.hpp"
#include "models/topologies/radial/hairpins.hpp"
#include "models/topologies/radial/slotted_stator.hpp"

namespace fluxfront {

/// Housing and end shields that are a part of the machine's design [m].
struct Casing {
    std::shared_ptr<const Material> material;
    double wall = 0;
    double shield = 0;
    double end_space = 0;  ///< from the stack to a shield
};

/// Round holes along the rotor's stack, through which oil may run.
struct RotorDucts {
    int count = 0;
    double diameter = 0;  ///< m
    double radius = 0;    ///< m, of their centres
};

/// A radial-flux machine as a solid: its cross-section and what the section does not show.
struct RadialBody {
    MachineSection section;
    SlotSizes slot;
    EndWinding end_winding;
    std::shared_ptr<const Conductor> conductor;
    double fill_factor = 0;                ///< bare conductor over the wound area
    double strand_diameter = 0;            ///< m
    double liner_thickness = 0;            ///< m
    double air_gap = 0;                    ///< m, the mechanical clearance
    double rotor_surface_radius = 0;       ///< m, of the face towards the gap, sleeve included
    bool surface_magnets = false;          ///< the magnets face the gap, or the sleeve; otherwise steel encloses them
    std::shared_ptr<const Sleeve> sleeve;  ///< null without one; it lies in the section's air gap
    double sleeve_thickness = 0;           ///< m
    double sleeve_prestress = 0;           ///< Pa, at rest, where it lies on steel
    std::map<std::string, double> rotor_metrics;
    std::optional<Casing> casing;  ///< otherwise one of cast aluminium is assumed
    std::optional<Hairpins> hairpins;
    RotorDucts ducts;
    bool crowned = false;  ///< the rotor's face leaves its circle at a flat angle, and its first region is air

    /// m2, of the bare conductor of one turn.
    double turn_area() const {
        return fill_factor * slot.wound_area / (section.winding.layers * section.turns_per_coil);
    }
};

}  // namespace fluxfront
