#include "models/flux_map/map_headings.hpp"

#include <algorithm>
#include <vector>

#include "core/input/table_heading.hpp"
#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

struct QuantityNames {
    const char* name;
    const char* unit;
    const char* others;  ///< as `squashed` gives them
};

// In the order of MapQuantity. The short names of ripple and losses are SyR-e's.
constexpr std::array<QuantityNames, map_quantity_count> quantity_names = {{
    {"id", "A", "isd ids currentd dcurrent currentid"},
    {"iq", "A", "isq iqs currentq qcurrent currentiq"},
    {"flux_d", "Wb", "fd fluxsd fluxds dflux"},
    {"flux_q", "Wb", "fq fluxsq fluxqs qflux"},
    {"torque", "Nm", "t te tem m meantorque averagetorque electromagnetictorque"},
    {"torque_ripple", "Nm", "dtpp"},
    {"stator_hysteresis_loss", "W", "pfesh"},
    {"stator_eddy_loss", "W", "pfesc"},
    {"rotor_hysteresis_loss", "W", "pferh"},
    {"rotor_eddy_loss", "W", "pferc"},
    {"iron_loss", "W", "pfe coreloss"},
    {"magnet_loss", "W", "ppm"},
    {"copper_ac_loss", "W", "accopperloss"},
}};

/// Letters and digits only, with one word for flux linkage: "fluxd" of "Psi_d" and of "Flux linkage, d axis".
std::string squashed(std::string_view heading) {
    std::string text = lower_case(heading);
    for (const char* word : {"ψ", "Ψ", "λ", "Λ", "φ", "Φ", "psi", "lambda", "phi"}) {
        text = replaced(text, word, "flux");
    }
    std::erase_if(text, [](char c) { return !is_letter(c) && !is_digit(c); });
    return replaced(replaced(replaced(text, "linkage", ""), "axis", ""), "losses", "loss");
}

std::optional<MapQuantity> quantity_named(std::string_view heading) {
    const std::string name = squashed(heading);
    for (std::size_t index = 0; index < map_quantity_count; ++index) {
        const QuantityNames& names = quantity_names[index];
        if (name == squashed(names.name) || std::ranges::count(split(names.others, ' '), name) > 0) {
            return static_cast<MapQuantity>(index);
        }
    }
    return std::nullopt;
}

/// Takes "rms" or "peak" out of a heading or a unit, wherever it stands: "id_rms [A]", "Id (A, peak)", "iq_Apk".
std::string without_amplitude(std::string text, std::string& amplitude) {
    for (const std::string word : {"rms", "peak", "pk"}) {
        const std::size_t at = lower_case(text).find(word);
        if (at != std::string::npos) {
            amplitude = word == "rms" ? "rms" : "peak";
            const std::size_t first = text.substr(0, at).find_last_not_of(" _,-") + 1;
            text.erase(first, at + word.size() - first);
        }
    }
    return replaced(replaced(text, "()", ""), "[]", "");
}

/// Weber-turns are webers, and headings are often written in one letter case.
std::string plain_map_unit(const std::string& written) {
    std::string unit = lower_case(written);
    std::erase_if(unit, [](char c) { return !is_letter(c); });
    unit = replaced(replaced(replaced(unit, "turns", ""), "turn", ""), "wbt", "wb");
    for (const char* known : {"A", "kA", "mA", "Wb", "mWb", "Vs", "mVs", "Nm", "W"}) {
        if (unit == lower_case(known) && written.find('/') == std::string::npos) {
            return known;
        }
    }
    return std::string(trimmed(written));
}

}  // namespace

std::optional<MapHeading> read_map_heading(const TableColumn& column) {
    MapHeading heading;
    const std::string text = without_amplitude(plain_signs(column.heading), heading.amplitude);
    const bool unit_from_row = column.unit != column_from_heading(column.heading).unit;
    const TableColumn parts = column_from_heading(text);
    // A name may end in what looks like a unit, as Pfes_h does; and a unit in lower case may look like part of a name.
    const std::size_t last_word = std::min(text.find_last_of("_ "), text.size());
    const std::string suffix = plain_map_unit(text.substr(last_word));
    const std::pair<std::string, std::string> readings[] = {
        {text, ""}, {parts.name, parts.unit}, {find_unit(suffix) ? text.substr(0, last_word) : "", suffix}};
    for (const auto& [name, unit] : readings) {
        if (const std::optional<MapQuantity> quantity = quantity_named(name)) {
            heading.quantity = *quantity;
            heading.unit = plain_map_unit(unit_from_row ? without_amplitude(column.unit, heading.amplitude) : unit);
            return heading;
        }
    }
    return std::nullopt;
}

std::string name_of_quantity(MapQuantity quantity) {
    return quantity_names[static_cast<std::size_t>(quantity)].name;
}

std::string unit_of_quantity(MapQuantity quantity) {
    return quantity_names[static_cast<std::size_t>(quantity)].unit;
}

}  // namespace fluxfront
