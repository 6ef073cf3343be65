#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "models/machine/characteristics.hpp"

namespace fluxfront {

/// A travelling wave of the radial pressure in the air gap.
struct ForceWave {
    int space_order = 0;   ///< waves round the machine
    int time_order = 0;    ///< of the electrical frequency; negative against the rotation, and 0 at rest
    double amplitude = 0;  ///< Pa, peak
    double phase = 0;      ///< rad: the wave is cos(space_order x angle - time_order x electrical angle + phase)
};

/// One operating point from its own field solutions, with no interpolation.
struct PointAnalysis {
    Response response;
    double phase_resistance = 0;       ///< ohm, DC, at temperature
    std::optional<double> field_flux;  ///< Wb: the linkage of a field winding on the rotor
    double torque_ripple = 0;          ///< N m, peak to peak
    /// N m, at equal steps over one electrical period, from the d axis on phase A.
    std::vector<double> torque_waveform;
    /// N m, peak, by electrical order, as far as the rotor's positions resolve them (entry 0 is unused).
    std::vector<double> torque_harmonics;
    std::vector<ForceWave> force_waves;
    int highest_force_order = 0;  ///< the highest spatial order that was computed
    /// V, peak, induced in a phase, by electrical order (entry 0 is unused). At no current, the back-EMF.
    std::vector<double> emf_harmonics;
    double line_emf_rms = 0;    ///< V, harmonics included
    double line_emf_peak = 0;   ///< V
    double phase_emf_peak = 0;  ///< V, of the waveform
};

/// The impedance of a phase to a small, balanced current of some frequency.
struct PhaseImpedance {
    double inductance = 0;  ///< H
    Losses losses;          ///< W, for a peak of one ampere
};

struct FieldModel;

/// A machine's electromagnetic behaviour. Methods that solve throw EvaluationFailure if they cannot.
class Electromagnetics {
public:
    virtual ~Electromagnetics() = default;

    /// The result may outlive this. It may share its solver, so no other thread may query it while this solves.
    virtual std::unique_ptr<Characteristics> characterize(const Drive& drive) = 0;

    /// A drive is needed only for the losses of its ripple.
    virtual PointAnalysis analyze(const OperatingPoint& point, const std::optional<Drive>& drive) = 0;

    /// Quick and rough, to steer a search for currents.
    virtual FluxState estimate_flux(const Currents& currents, double magnet_temperature) {
        return analyze({currents, 0, {room_temperature, magnet_temperature}}, std::nullopt).response.flux;
    }

    /// `frequency` [rad/s, electrical] is negative where the field turns against the rotor. None where the model knows
    /// no eddy currents that would change it.
    virtual std::optional<PhaseImpedance> impedance(double /*frequency*/, const OperatingPoint& /*point*/) {
        return std::nullopt;
    }

    /// Null unless the answers come from a field solver.
    virtual const FieldModel* field_model() const { return nullptr; }
};

}  // namespace fluxfront
