#pragma once

#include <algorithm>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/field2d/field_picture.hpp"
#include "core/materials/magnet_pieces.hpp"
#include "core/parameters/parameters.hpp"
#include "models/characteristics.hpp"
#include "models/plane_model.hpp"
#include "models/thermal_model.hpp"
#include "models/unknowns.hpp"

namespace fluxfront {

enum class Connection { star, delta };

struct MaterialUse {
    std::string part;        ///< "stator_core", "winding", ...
    std::string grade;       ///< Material::name
    std::string family;      ///< Material::family
    double mass = 0;         ///< kg, in the machine
    double bought_mass = 0;  ///< kg, paid for: steel as the punched blank
};

/// What is known of a design without solving a field. SI.
struct MachineProperties {
    int pole_pairs = 1;
    Connection connection = Connection::star;
    double phase_resistance = 0;        ///< at 20 degC
    double end_winding_inductance = 0;  ///< per phase
    double field_resistance = 0;        ///< at 20 degC; zero without a field winding
    double conductor_area = 0;          ///< of a phase, its parallel paths together
    std::vector<MaterialUse> materials;
    double inertia = 0;
    double outer_diameter = 0;
    double overall_length = 0;  ///< over the end windings
    std::optional<Magnet> magnet;
    std::map<std::string, double> metrics;  ///< those that the topology declares
    Unknowns unknowns;                      ///< a member above that is unknown is zero or empty
    /// A, peak, in a phase winding: the model holds up to this current, and control keeps within it.
    double known_current = std::numeric_limits<double>::infinity();
    std::vector<std::string> notes;        ///< how a user's data were understood, for `check`
    std::optional<double> critical_speed;  ///< rad/s, which the rotor must stay under
    std::vector<std::string> warnings;     ///< what of a user's data is not read, or is assumed; for every command
    std::optional<double> price;           ///< of a machine that is bought whole

    double line_per_phase_current() const { return connection == Connection::star ? 1 : std::numbers::sqrt3; }
    double line_per_phase_voltage() const { return connection == Connection::star ? std::numbers::sqrt3 : 1; }

    /// The drive's limits, as peak values of a phase winding.
    double drive_phase_current(const Drive& drive) const { return drive.max_current / line_per_phase_current(); }
    double max_phase_current(const Drive& drive) const { return std::min(drive_phase_current(drive), known_current); }
    double max_phase_voltage(const Drive& drive) const {
        return drive.voltage_utilization * drive.dc_voltage / line_per_phase_voltage();
    }
};

/// A travelling wave of the radial pressure in the air gap.
struct ForceWave {
    int space_order = 0;   ///< waves round the machine
    int time_order = 0;    ///< of the electrical frequency; negative against the rotation, and 0 at rest
    double amplitude = 0;  ///< Pa, peak
};

/// One operating point from its own field solutions, with no interpolation.
struct PointAnalysis {
    Response response;
    double phase_resistance = 0;  ///< ohm, DC, at temperature
    double torque_ripple = 0;     ///< N m, peak to peak
    /// N m, at equal steps over one electrical period, from the d axis on phase A.
    std::vector<double> torque_waveform;
    /// N m, peak, by electrical order, as far as the rotor's positions resolve them (entry 0 is unused).
    std::vector<double> torque_harmonics;
    std::vector<ForceWave> force_waves;
    int highest_force_order = 0;  ///< in space, of those that were looked for
    /// V, peak, induced in a phase, by electrical order (entry 0 is unused). At no current, the back-EMF.
    std::vector<double> emf_harmonics;
    double line_emf_rms = 0;    ///< V, harmonics included
    double line_emf_peak = 0;   ///< V
    double phase_emf_peak = 0;  ///< V, of the waveform
};

/// What a phase opposes to a small, balanced current of some frequency.
struct PhaseImpedance {
    double inductance = 0;  ///< H
    Losses losses;          ///< W, for a peak of one ampere
};

struct RotorStress {
    double highest = 0;  ///< Pa
    double ratio = 0;    ///< the highest, over the rotor's parts, of a part's stress over its own strength
};

struct Demagnetization {
    std::vector<MagnetPiece> pieces;  ///< none without magnets
    double knee_field = 0;            ///< A/m

    /// Of the magnets' volume that passes the knee.
    double fraction() const { return share_over(pieces, knee_field); }
    /// A/m: the reverse field that 1 % of the volume exceeds.
    double worst_field() const { return exceeded_by(pieces, 0.01); }
};

/// Peak phase currents [A] of a three-phase short circuit at high speed, from no load.
struct ShortCircuit {
    double steady = 0;
    double transient_peak = 0;
};

/// A disc machine's section along a circle, laid flat about the origin, with the axis along y.
struct UnrolledSection {
    std::vector<Shape> shapes;
    std::vector<Callout> callouts;
    std::optional<FieldPicture> field;  ///< it may reach beyond the shapes
};

/// One buildable design of some topology. Methods that solve throw EvaluationFailure if they cannot.
/// A model keeps its mesh and solutions between calls, so only one thread may use it.
/// A method whose aspect is among the unknowns of its properties or its topology is never called.
class MachineModel {
public:
    virtual ~MachineModel() = default;

    virtual const MachineProperties& properties() const = 0;

    /// `cooling` holds the keys of cooling_parameters().
    virtual ThermalModel thermal_model(const Parameters& cooling) const = 0;

    /// Those that the topology declares and the properties lack, since they need a field.
    virtual std::map<std::string, double> field_metrics() { return {}; }

    /// At a speed [rad/s].
    virtual RotorStress rotor_stress(double speed) = 0;

    /// A torque [N m] that the design cannot exceed at a peak phase current, found without a field solution.
    virtual double torque_bound(double current) const = 0;

    /// The result may outlive the model. It may share its solver, so no other thread may query it while the model
    /// solves.
    virtual std::unique_ptr<Characteristics> characterize(const Drive& drive) = 0;

    /// A drive is needed only for the losses of its ripple.
    virtual PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) = 0;

    /// At an electrical frequency [rad/s] that is negative against the rotor. None where the model knows no eddy
    /// currents that would change it.
    virtual std::optional<PhaseImpedance> impedance(double /*frequency*/, const OperatingPoint& /*point*/) {
        return std::nullopt;
    }

    /// Quick and rough, to steer a search for currents.
    virtual FluxState estimate_flux(const Currents& currents, double magnet_temperature) {
        return analyze({currents, 0, {room_temperature, magnet_temperature}}, std::nullopt).response.flux;
    }

    /// Solved directly at a peak phase current, worst over its angle and the rotor's position.
    virtual Demagnetization demagnetization(double current, double magnet_temperature) = 0;

    virtual ShortCircuit short_circuit(double magnet_temperature) = 0;

    virtual std::vector<Shape> drawing() const = 0;

    // Reports and exports use these where a model has them.

    /// Where the keys of `machine` can be seen in the drawing, near +x.
    virtual std::vector<Callout> callouts() const { return {}; }

    /// With the axis along x, where the cross-section does not tell the rest.
    virtual std::vector<Shape> axial_section() const { return {}; }

    /// With the field, if a point is given.
    virtual std::optional<UnrolledSection> unrolled_section(const std::optional<OperatingPoint>& /*point*/) {
        return std::nullopt;
    }

    /// In the plane of the drawing.
    virtual std::optional<FieldPicture> field_picture(const OperatingPoint& /*point*/) { return std::nullopt; }

    virtual std::optional<PlaneModel> plane_model(const OperatingPoint& /*point*/, Extent /*extent*/) const {
        return std::nullopt;
    }
};

}  // namespace fluxfront
