#include "reports/designs/harmonics_report.hpp"

#include <cmath>

namespace fluxfront {
namespace {

Record with_harmonic_losses(Record row, const Losses& losses, bool with_eddy_currents) {
    row.number("copper_loss", losses[LossKind::copper_dc] + losses[LossKind::copper_ac], "W");
    if (with_eddy_currents) {
        row.number("rotor_loss", losses[LossKind::magnet], "W")
            .number("stator_loss", losses[LossKind::stator_iron], "W");
    }
    return row;
}

}  // namespace

std::vector<Record> impedance_rows(const CurrentHarmonics& harmonics, const std::vector<double>& frequencies) {
    std::vector<Record> rows;
    for (const double frequency : frequencies) {
        const auto [inductance, losses] = harmonics.impedance(frequency);
        rows.push_back(with_harmonic_losses(Record()
                                                .number("order", std::abs(frequency) / harmonics.frequency_of_order(1))
                                                .number("frequency", frequency / (2 * pi), "Hz")
                                                .number("inductance", inductance, "uH"),
                                            losses, harmonics.knows_eddy_currents()));
    }
    return rows;
}

Record sideband_report(const CurrentHarmonics& harmonics, const Drive& drive, double modulation_index) {
    std::vector<Record> rows;
    double squares = 0;
    for (const Sideband& line : harmonics.sidebands(drive, modulation_index)) {
        squares += square(line.current);
        rows.push_back(with_harmonic_losses(Record()
                                                .count("carrier", line.carrier)
                                                .count("sideband", line.sideband)
                                                .number("frequency", line.frequency / (2 * pi), "Hz")
                                                .number("voltage", line.voltage, "V peak")
                                                .number("current", line.current, "A peak"),
                                            line.losses, harmonics.knows_eddy_currents()));
    }
    return Record()
        .number("modulation_index", modulation_index)
        .number("ripple_current", std::sqrt(squares), "A rms")
        .table("sidebands", rows);
}

}  // namespace fluxfront
