#include "models/topologies/axial_flux/mean_radius.hpp"

#include <boost/math/special_functions/sinc.hpp>

#include "models/solvers/network_machine.hpp"

namespace fluxfront {
namespace {

/// Both rotors have the gap flux density J h / (a h + b), at a magnet height h.
struct GapLaw {
    double a = 0;
    double b = 0;  ///< m

    explicit GapLaw(const AxialBody& body) {
        const double gap = body.magnet.recoil_permeability * body.air_gap;
        const double pole = body.rotor.pole_arc * body.pole_pitch();
        a = body.rotor.spokes ? 2 * gap / (body.pole_pitch() - pole) : 1;
        b = body.rotor.spokes ? pole / 2 : gap;
    }
    double share_of_remanence(double height) const { return height / (a * height + b); }
};

double yoke_over_gap(const AxialBody& body) {
    return body.rotor.pole_arc * body.pole_pitch() / (2 * body.slot.yoke_depth);
}

/// The slot-opening factor of the MMF harmonic with so many pole pairs.
double opening_factor(const AxialBody& body, int pole_pairs) {
    return boost::math::sinc_pi(pole_pairs * body.slot.opening_width / (2 * body.mean_radius()));
}

class MeanRadiusField final : public FieldSolver {
public:
    explicit MeanRadiusField(AxialBody body)
        : body_(std::move(body)),
          working_turns_(body_.series_turns() * winding_factor(body_.winding, body_.pole_pairs()) *
                         opening_factor(body_, body_.pole_pairs())),
          linkage_per_tesla_(2 * working_turns_ * body_.mean_radius() * body_.length() / body_.pole_pairs()),
          mmf_per_ampere_(3 / pi * working_turns_ / body_.gaps() / body_.pole_pairs()) {
        const auto [d, q] = working_permeances();
        const double leakage = slot_leakage() + harmonic_leakage();
        l_d_ = linkage_per_tesla_ * mu0 * mmf_per_ampere_ * d + leakage;
        l_q_ = linkage_per_tesla_ * mu0 * mmf_per_ampere_ * q + leakage;
    }

    void solve(const FieldInput& input) override { input_ = input; }
    std::complex<double> flux() const override { return flux_at(input_); }
    std::complex<double> flux_change(const FieldInput& change) override { return flux_at(change); }
    Spectrum flux_harmonics() const override { return {0, flux()}; }
    Spectrum torque_harmonics() const override {
        return {torque_of_flux(body_.pole_pairs(), flux().real(), flux().imag(), input_.currents)};
    }

    LossTerms rotation_terms(const FieldInput& change) override {
        LossTerms terms;
        terms.set_stator_iron(stator_loss(std::abs(flux() + flux_at(change))));
        terms[LossTerm::slot_field] = slot_field() * (square(input_.currents.d + change.currents.d) +
                                                      square(input_.currents.q + change.currents.q));
        return terms;
    }

    LossTerms ripple_terms(double leakage) override {
        LossTerms terms;
        terms[LossTerm::ripple_stator_eddy] = stator_loss(1).eddy;
        terms[LossTerm::ripple_slot_field] =
            slot_field() * (1 / square(l_d_ + leakage) + 1 / square(l_q_ + leakage)) / 2;
        return terms;
    }

    /// A spoke is one piece, under the stator's mean MMF over a pole. A surface magnet follows the wave of that MMF.
    std::vector<MagnetPiece> magnet_pieces() const override {
        constexpr int strips = 24;
        const double permeability = body_.magnet.recoil_permeability;
        const double own =
            (input_.remanence - no_load_densities(body_, input_.remanence).magnet) / (mu0 * permeability);
        const double half_arc = body_.rotor.pole_arc * pi / 2;
        if (body_.rotor.spokes) {
            const double mmf = -mmf_per_ampere_ * input_.currents.d * boost::math::sinc_pi(half_arc);
            const double field = own + mmf * 2 * floating_share() / spoke_width();
            return {{1, {field, field, field}}};
        }
        const auto field_at = [&](int edge) {
            const Point place = polar(1, half_arc * (2.0 * edge / strips - 1));
            return own - mmf_per_ampere_ * dot(place, {input_.currents.d, input_.currents.q}) /
                             (body_.rotor.height + permeability * body_.air_gap);
        };
        std::vector<MagnetPiece> pieces;
        for (int strip = 0; strip < strips; ++strip) {
            pieces.push_back({1, {field_at(strip), field_at(strip), field_at(strip + 1)}});
            pieces.push_back({1, {field_at(strip), field_at(strip + 1), field_at(strip + 1)}});
        }
        return pieces;
    }

private:
    std::complex<double> flux_at(const FieldInput& input) const {
        return {linkage_per_tesla_ * no_load_densities(body_, input.remanence).fundamental + l_d_ * input.currents.d,
                l_q_ * input.currents.q};
    }

    double spoke_width() const { return body_.rotor.magnet_share() * body_.pole_pitch(); }
    /// The magnetic potential of a pole between two spokes, as a share of the stator's mean MMF over that pole.
    double floating_share() const {
        const double to_stator = body_.rotor.pole_arc * body_.pole_pitch() / body_.air_gap;
        return to_stator / (to_stator + 4 * body_.magnet.recoil_permeability * body_.rotor.height / spoke_width());
    }

    /// 1/m: the flux density in a smooth gap over mu0 and the MMF, for a harmonic with so many pole pairs.
    double smooth_permeance(int pole_pairs) const {
        const double wavenumber = pole_pairs / body_.mean_radius();
        const double magnet = body_.rotor.spokes ? 0 : body_.rotor.height / body_.magnet.recoil_permeability;
        return wavenumber / std::tanh(wavenumber * (body_.air_gap + magnet));
    }

    /// The same for the working harmonic, on the d axis and on the q axis. Over a spoke, flux runs to the poles' sides
    /// in quarter circles.
    std::pair<double, double> working_permeances() const {
        const double smooth = smooth_permeance(body_.pole_pairs());
        if (!body_.rotor.spokes) {
            return {smooth, smooth};
        }
        const double arc = body_.rotor.pole_arc;
        const double over_spoke = 1 / (body_.air_gap + pi / 8 * spoke_width());
        const auto weighted = [&](double on_poles) { return std::lerp(over_spoke, smooth, on_poles); };
        const double pushed_back =
            floating_share() * boost::math::sinc_pi(arc * pi / 2) * 4 / pi * std::sin(arc * pi / 2);
        return {weighted(arc + std::sin(pi * arc) / pi) - pushed_back * smooth,
                weighted(arc - std::sin(pi * arc) / pi)};
    }

    /// The inductance [H] of every spatial harmonic but the working one, from the slots' currents under balanced
    /// phases.
    double harmonic_leakage() const {
        const int slots = body_.winding.slots;
        const std::vector<SourceMmf> turns = slot_turns(body_.winding, body_.path_turns());
        double sum = 0;
        for (int residue = 0; residue < slots; ++residue) {
            std::complex<double> wave;
            for (int slot = 0; slot < slots; ++slot) {
                wave += slot_current(turns[slot]) * std::polar(1.0, -2 * pi * residue * slot / slots);
            }
            for (int order = residue - 10 * slots; order <= 10 * slots; order += slots) {
                if (order != 0 && order != body_.pole_pairs()) {
                    sum += std::norm(wave * opening_factor(body_, order)) / square(1.0 * order) *
                           smooth_permeance(std::abs(order));
                }
            }
        }
        const double on_steel = body_.rotor.spokes ? body_.rotor.pole_arc : 1;
        return body_.gaps() * on_steel * mu0 * body_.mean_radius() * body_.length() / (6 * pi) * sum;
    }

    double slot_leakage() const {
        double sum = 0;
        for (const SourceMmf& turns : slot_turns(body_.winding, body_.path_turns())) {
            sum += std::norm(slot_current(turns)) / 3;
        }
        const SlotSizes& slot = body_.slot;
        return body_.gaps() * sum * mu0 * body_.length() *
               (slot.wound_depth / (3 * body_.slot_width) + slot.tip_depth / slot.opening_width);
    }

    double slot_field() const {
        return own_slot_field(body_.winding, body_.path_turns(), body_.slot.wound_area, body_.slot.wound_depth,
                              body_.gaps() * body_.length());
    }

    /// The iron loss at a peak flux linkage, with sinusoidal flux in teeth and yoke.
    IronLoss stator_loss(double linkage) const {
        const Steel& steel = *body_.stator_steel;
        const double in_gap = linkage / linkage_per_tesla_ / body_.stacking_factor;
        const double tooth_share = body_.slot.tooth_width / body_.slot_pitch();
        IronLoss sum;
        const auto add = [&](double depth, double density) {
            sum.add(body_.gaps() * body_.face_area() * depth * body_.stacking_factor * steel.density,
                    sine_wave_loss(steel.loss, density));
        };
        add(tooth_share * body_.slot_depth(),
            in_gap * boost::math::sinc_pi(pi * body_.pole_pairs() / body_.winding.slots) / tooth_share);
        add(body_.slot.yoke_depth, in_gap * body_.pole_pitch() / (pi * body_.slot.yoke_depth));
        return sum;
    }

    AxialBody body_;
    double working_turns_;
    double linkage_per_tesla_;  // of the gap's fundamental
    double mmf_per_ampere_;     // the peak of its wave
    double l_d_ = 0;
    double l_q_ = 0;
    FieldInput input_;
};

}  // namespace

NoLoadDensities no_load_densities(const AxialBody& body, double remanence) {
    const DiscRotor& rotor = body.rotor;
    const double gap = remanence * GapLaw(body).share_of_remanence(rotor.height);
    const double pole = rotor.pole_arc * body.pole_pitch();
    return {.gap = gap,
            .fundamental = 4 / pi * gap * std::sin(rotor.pole_arc * pi / 2),
            .magnet = rotor.spokes ? gap * pole / (2 * rotor.height) : gap,
            .tooth = gap * std::min(pole, body.slot_pitch()) / body.slot.tooth_width,
            .yoke = gap * yoke_over_gap(body)};
}

double estimated_pull(const AxialBody& body) {
    return square(no_load_densities(body, body.magnet.remanence).gap) / (2 * mu0) * body.rotor.pole_arc *
           body.face_area();
}

double pull_growth(const AxialBody& body) {
    const GapLaw law(body);
    const double of_height = law.a * body.rotor.height;
    return 2 * (body.rotor.spokes ? of_height : law.b) / (of_height + law.b) / body.air_gap;
}

MagnetSizing size_magnets(const AxialBody& body, double yoke_flux_density) {
    const GapLaw law(body);
    const double share = yoke_flux_density / yoke_over_gap(body) / body.magnet.remanence;
    return {share * law.b / (1 - share * law.a), share * law.a};
}

std::unique_ptr<FieldSolver> mean_radius_field(const AxialBody& body) {
    return std::make_unique<MeanRadiusField>(body);
}

}  // namespace fluxfront
