#pragma once

#include <functional>
#include <memory>

#include "models/machine/machine.hpp"
#include "models/solvers/finite_elements.hpp"
#include "models/topologies/radial/radial_body.hpp"
#include "models/topologies/radial/stator_shell.hpp"

namespace fluxfront {

struct RadialOptions {
    Connection connection = Connection::star;
    BuildFactors build;
    double bearing_diameter = 0;
    FieldOptions field;
    double oil_in_gap = 0;                 ///< its share of the volume
    std::optional<NoiseOptions> noise;     ///< none where the stator is more than a slotted ring
    std::optional<double> end_factor = 1;  ///< computed if absent
};

struct RadialDesign {
    RadialBody body;
    RadialOptions options;
};

Circuit radial_circuit(const RadialBody& body, const MachineProperties& properties);
LossLaws radial_losses(const RadialDesign& design);

/// With a region for each hairpin. The field solver sees those of a coil side as one.
MachineSection section_as_drawn(const RadialBody& body);

std::vector<Shape> radial_drawing(const RadialBody& body);
std::vector<Callout> radial_callouts(const RadialBody& body);

/// A slotted radial-flux machine on 2D finite elements, which meshes when a field is first needed. A topology may then
/// replace any part. `as_solved` gives the section for the field, where that is not section_for_field's.
Machine radial_machine(RadialDesign design, std::function<MachineSection()> as_solved = {});

}  // namespace fluxfront
