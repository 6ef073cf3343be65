#pragma once

#include <memory>
#include <vector>

#include "core/numerics/hermite_grid.hpp"
#include "models/electromagnetics/circuit.hpp"
#include "models/topologies/tabulated/tabulated_machine.hpp"

namespace fluxfront {

/// Ohm, at a temperature [K].
double resistance_of(const TabulatedMachine& machine, double temperature);

/// Interpolates a machine's tables with continuous slopes. The machine must have passed find_table_defect.
class TableCharacteristics final : public Characteristics {
public:
    TableCharacteristics(std::shared_ptr<const TabulatedMachine> machine, const std::optional<Drive>& drive);

    FluxState flux(const Currents& currents, double magnet_temperature) const override;
    Response respond(const OperatingPoint& point) const override;
    double torque_ripple(const Currents& currents) const override;
    /// The fundamental only, since the tables hold no harmonics.
    double peak_line_emf(double speed, double magnet_temperature) const override;

private:
    FluxState flux_at(const HermiteGrid::Place& place, const Currents& currents, double magnet_temperature) const;
    Losses drag_losses(const HermiteGrid::Place& place, double speed, double magnet_temperature) const;

    std::shared_ptr<const TabulatedMachine> machine_;
    HermiteGrid flux_;
    std::vector<HermiteGrid> losses_;  // a lane for each of the machine's losses
    std::vector<double> idle_iron_;    // W, by loss: its power at no current if it is in iron, or else 0
    double flux_per_kelvin_ = 0;
    Circuit circuit_;
};

}  // namespace fluxfront
