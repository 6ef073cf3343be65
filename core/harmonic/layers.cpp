#include "core/harmonic/layers.hpp"

#include <optional>

#include "core/constants.hpp"
#include "core/eigen.hpp"

namespace fluxfront {
namespace {

/// 1/m2. Eddy currents that are lost in rounding count as none.
Complex diffusion_in(const Layer& layer, const CylinderWave& wave) {
    const double size = wave.frequency * mu0 * layer.permeability * layer.conductivity;
    return {0, size * square(layer.radius) > 1e-9 ? size : 0};
}

/// Carries a solution through a layer, from one face to the other. I stands for the solution that grows on the way, and
/// K for the one that decays.
struct Crossing {
    Crossing(const CylinderWave& wave, Complex wavenumber, double from, double to) {
        const auto at = [&](double radius) {
            const RadialPair pair = radial_pair(wave.order, wavenumber, radius);
            return from < to ? pair : RadialPair{pair.log_k, pair.log_i, pair.slope_k, pair.slope_i};
        };
        end = at(to);
        if (from > 0 && std::isfinite(from)) {
            start = at(from);
            fading = std::exp(end.log_k - start.log_k - end.log_i + start.log_i);
        }
    }

    /// r f' / f at the end, from that at the start.
    Complex slope_after(Complex slope) const {
        const Complex echo = fading == 0.0 ? 0 : fading * (start.slope_i - slope) / (slope - start.slope_k);
        return (end.slope_i + echo * end.slope_k) / (1.0 + echo);
    }

    RadialPair start;
    RadialPair end;
    Complex fading;  ///< the decay of K relative to I, across the layer
};

/// The vector potential is axial, and r A' / (mu A) is continuous.
Complex plane_compliance(std::span<const Layer> layers, const CylinderWave& wave, double from) {
    Complex continuous;
    for (const Layer& layer : layers) {
        const Crossing crossing(wave, std::sqrt(diffusion_in(layer, wave)), from, layer.radius);
        continuous = crossing.slope_after(layer.permeability * continuous) / layer.permeability;
        from = layer.radius;
    }
    return continuous / square(wave.order);
}

/// Two solutions side by side. The rows are Az, Hz, A_theta and H_theta, which are continuous between conductors. Here
/// A is E over -j x frequency, and H is in tesla.
using FaceFields = Eigen::Matrix<Complex, 4, 2>;

/// Az and Bz each obey Bessel's equation, and the other components follow from them as in a waveguide.
FaceFields across_conductor(const std::optional<FaceFields>& inside, const Layer& layer, const CylinderWave& wave,
                            double from) {
    const Complex diffusion = diffusion_in(layer, wave);
    const Complex squared = square(wave.axial) + diffusion;
    const double twist = wave.axial * wave.order;
    const Crossing crossing(wave, std::sqrt(squared), from, layer.radius);
    Eigen::Matrix2cd echo = Eigen::Matrix2cd::Zero();
    if (inside) {
        Eigen::Matrix2cd values;
        values << inside->row(0), layer.permeability * inside->row(1);
        Eigen::Matrix2cd slopes;
        slopes << (twist * values.row(1) - from * squared * layer.permeability * inside->row(3)) / diffusion,
            from * squared * inside->row(2) - twist * values.row(0);
        echo = crossing.fading * (crossing.start.slope_i * values - slopes) *
               (slopes - crossing.start.slope_k * values).inverse();
    }
    const Eigen::Matrix2cd values = Eigen::Matrix2cd::Identity() + echo;
    const Eigen::Matrix2cd slopes = crossing.end.slope_i * Eigen::Matrix2cd::Identity() + crossing.end.slope_k * echo;
    FaceFields outside;
    outside << values.row(0), values.row(1) / layer.permeability,
        (twist * values.row(0) + slopes.row(1)) / (layer.radius * squared),
        (twist * values.row(1) - diffusion * slopes.row(0)) / (layer.radius * squared * layer.permeability);
    return outside;
}

/// A magnetic field with a scalar potential, and an electric one.
FaceFields on_insulator(Complex compliance, const CylinderWave& wave, double radius) {
    const double pitch = wave.order / (wave.axial * radius);
    FaceFields fields;
    fields << 0, 1, 1, 0, 1.0 / (square(wave.axial) * radius * compliance), pitch, pitch, 0;
    return fields;
}

/// The compliance at a conductor's face, from the combination of the two solutions in which no current leaves it.
Complex against_insulator(const FaceFields& fields, const CylinderWave& wave, double radius) {
    const Eigen::RowVector2cd leaving = wave.axial * radius * fields.row(3) - wave.order * fields.row(1);
    const Eigen::Vector4cd blend = fields * Eigen::Vector2cd(leaving[1], -leaving[0]);
    return blend[1] / (wave.axial * (wave.axial * radius * blend[2] - static_cast<double>(wave.order) * blend[0]));
}

}  // namespace

Complex compliance_of_core(std::span<const Layer> layers, const CylinderWave& wave) {
    if (wave.axial == 0) {
        return plane_compliance(layers, wave, 0);
    }
    Complex compliance = 1;
    std::optional<FaceFields> fields;  // of the last layer, if it conducts
    double from = 0;
    for (const Layer& layer : layers) {
        if (diffusion_in(layer, wave) == 0.0) {
            const Complex slope = 1.0 / (layer.permeability * compliance);
            compliance = 1.0 / (layer.permeability * Crossing(wave, wave.axial, from, layer.radius).slope_after(slope));
            fields.reset();
        } else {
            fields = across_conductor(fields || from == 0 ? fields : on_insulator(compliance, wave, from), layer, wave,
                                      from);
            compliance = against_insulator(*fields, wave, layer.radius);
        }
        from = layer.radius;
    }
    return compliance;
}

Complex compliance_of_shell(std::span<const Layer> layers, const CylinderWave& wave) {
    return plane_compliance(layers, wave, std::numeric_limits<double>::infinity());
}

}  // namespace fluxfront
