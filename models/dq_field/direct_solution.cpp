#include "models/dq_field/direct_solution.hpp"

namespace fluxfront {

FluxState solve_flux(DqField& field, const MachineLaws& laws, const FieldInput& input) {
    field.solve(input);
    return laws.flux_state(input.currents, {field.flux(), field.flux_change({{1, 0}}), field.flux_change({{0, 1}})});
}

PointAnalysis analyze_point(DqField& field, const MachineLaws& laws, const Magnet& magnet,
                            const OperatingPoint& point) {
    const FieldInput input{point.currents, magnet.remanence_at(point.temperatures.magnet)};
    if (laws.ripple) {
        field.solve(input);  // a solver's slopes are those before its last step, and the ripple's losses come from them
    }
    const FluxState state = solve_flux(field, laws, input);
    LossTerms terms = field.rotation_terms({});
    terms.add(1, incremental_terms(field, laws));
    PointAnalysis analysis{.response = laws.respond(point, state, terms),
                           .phase_resistance = laws.resistance_at(point.temperatures.winding)};
    add_torque_waveform(analysis, field.torque_harmonics(), field.torque_order());
    Spectrum linked = field.flux_harmonics();
    linked[1] += laws.end_winding_inductance * std::complex(point.currents.d, point.currents.q);
    add_emf_waveform(analysis, linked, laws.pole_pairs * point.speed, laws.connection);
    return analysis;
}

LossTerms incremental_terms(DqField& field, const MachineLaws& laws) {
    LossTerms terms = laws.ripple ? field.ripple_terms(laws.end_winding_inductance) : LossTerms();
    terms[LossTerm::zero_sequence_inductance] = field.zero_sequence_inductance();
    return terms;
}

}  // namespace fluxfront
