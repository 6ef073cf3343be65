#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "models/machine/topology.hpp"

namespace fluxfront {

/// The `machine.type` that reads a flux map from a file.
inline constexpr const char* mapped_machine_type = "flux_map";

/// Values by [index of id][index of iq]. An empty table is one that is not known.
using CurrentTable = std::vector<std::vector<double>>;

/// A rotational loss, which drags on the shaft: power * (shaft speed / speed)^exponent. Several of one kind add up,
/// such as hysteresis (exponent 1) and eddy currents (2).
struct TabulatedLoss {
    LossKind kind = LossKind::stator_iron;  ///< any but copper_dc
    double speed = 0;                       ///< rad/s
    double exponent = 1;                    ///< 1 to 4
    CurrentTable power;                     ///< W; {{x}} is x at every current
};

/// The machine as one body, which every loss heats and which has the winding's temperature.
struct LumpedHeat {
    double resistance = 0;     ///< K/W, to cooling.coolant_temperature
    double time_constant = 0;  ///< s
    /// The magnets' rise over the coolant, as a share of the winding's. Without it their temperature is fixed.
    std::optional<double> magnet_share;
};

/// A three-phase machine that is known by tables. SI; currents and flux linkages are peak values of a phase winding,
/// with d on the magnets' axis. What is left empty is unknown, and the metrics that need it are absent.
struct TabulatedMachine {
    int pole_pairs = 0;
    Connection connection = Connection::star;

    double resistance = 0;  ///< ohm, of a phase winding, at `resistance_temperature`
    double resistance_temperature = room_temperature;
    double resistance_coefficient = 0.00393;  ///< 1/K, relative to 20 degC; copper's

    /// Both rise, and have three or more entries. `id` runs from below 0 to 0 or beyond. `iq` starts at 0: the other
    /// half plane is its mirror image.
    std::vector<double> id;
    std::vector<double> iq;
    CurrentTable flux_d;         ///< Wb
    CurrentTable flux_q;         ///< Wb
    CurrentTable torque;         ///< N m, electromagnetic; if empty, 1.5 p (flux_d iq - flux_q id)
    CurrentTable torque_ripple;  ///< N m, peak to peak
    /// Set where the tables hold only for id <= 0 and up to this current, as if their corners were filled in.
    /// Control keeps within it, and within the largest half circle that the axes span.
    std::optional<double> max_current;

    double map_temperature = room_temperature;  ///< K, of the magnets in the tables
    /// 1/K: with each kelvin, flux_d changes at every current by this share of its value at no current.
    /// The iron loss of no current, which every point includes, follows the square of that flux.
    double magnet_flux_coefficient = 0;

    std::vector<TabulatedLoss> losses;

    /// All of the mass. One without a `family` is of unknown material.
    std::vector<MaterialUse> materials;
    std::optional<double> inertia;         ///< kg m2
    std::optional<double> outer_diameter;  ///< m; both of these, or neither
    std::optional<double> overall_length;
    std::optional<double> conductor_area;  ///< m2, of a phase, its parallel paths together

    std::optional<LumpedHeat> heat;
    /// K, where `heat` does not give them. By default `resistance_temperature` and `map_temperature`.
    std::optional<double> winding_temperature;
    std::optional<double> magnet_temperature;

    std::map<std::string, double> metrics;  ///< those that the topology declares
    std::vector<std::string> notes;         ///< as MachineProperties::notes
    std::vector<std::string> warnings;      ///< as MachineProperties::warnings
    std::optional<double> price;            ///< as MachineProperties::price

    /// In place of resistance, axes, tables and losses, for a machine that is known only at its shaft.
    std::shared_ptr<const LossMap> loss_map;
};

/// The first thing that is wrong with the data. Its one `parameters` entry is the member that is wrong, which its
/// `problem` names too; any figures are in its `remedy`.
std::optional<BuildDefect> find_table_defect(const TabulatedMachine& machine);

/// What a model of this machine cannot know.
Unknowns unknowns_of(const TabulatedMachine& machine);

/// A model, or the defect of find_table_defect. Its `analyze` throws InputError at currents outside the tables.
BuildResult build_tabulated(TabulatedMachine machine);

}  // namespace fluxfront
