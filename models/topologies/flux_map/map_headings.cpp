#include "models/topologies/flux_map/map_headings.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/table_heading.hpp"

namespace fluxfront {
namespace {

struct QuantityNames {
    const char* name;
    const char* unit;
    const char* others;  ///< as `map_name` gives them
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
    {"stator_excess_loss", "W", "pfese"},
    {"rotor_excess_loss", "W", "pfere"},
    {"stator_iron_loss", "W", "pfes"},
    {"rotor_iron_loss", "W", "pfer"},
    {"bearing_loss", "W", "frictionloss"},
    {"windage_loss", "W", "airfrictionloss"},
    {"current", "A", "i i1 is iph imag iamp strom"},
    {"advance", "deg", "beta gamma β γ"},
    {"position", "deg", "pos th theta thetae thetam θ angle winkel"},
}};

/// Letters and digits only, with one word for flux linkage: "fluxd" of "Psi_d" and of "Flux linkage, d axis".
std::string map_name(std::string_view heading) {
    std::string text = lower_case(heading);
    for (const char* word : {"ψ", "Ψ", "λ", "Λ", "φ", "Φ", "psi", "lambda", "phi"}) {
        text = replaced(text, word, "flux");
    }
    const std::string greek = squashed(text);
    std::erase_if(text, [](char c) { return !is_letter(c) && !is_digit(c); });
    return replaced(replaced(replaced(text.empty() ? greek : text, "linkage", ""), "axis", ""), "losses", "loss");
}

std::optional<MapQuantity> quantity_named(std::string_view heading) {
    const std::string name = map_name(heading);
    for (std::size_t index = 0; index < map_quantity_count; ++index) {
        const QuantityNames& names = quantity_names[index];
        if (name == map_name(names.name) || is_one_of(name, names.others)) {
            return static_cast<MapQuantity>(index);
        }
    }
    return std::nullopt;
}

/// The words of a heading, in any order.
class HeadingWords {
public:
    explicit HeadingWords(const std::string& heading) : words_(words_in(heading)), name_(map_name(heading)) {}

    bool is(std::string_view names) const { return is_one_of(name_, names); }
    bool has_part(std::string_view parts) const { return holds_any_of(name_, parts); }
    bool has_word(std::string_view words) const {
        return std::ranges::any_of(words_, [&](const std::string& word) { return is_one_of(word, words); });
    }
    bool of_copper() const {
        return has_part("copper winding joule strand conductor ohmic kupfer") || has_word("cu pcu pj");
    }

private:
    std::vector<std::string> words_;
    std::string name_;
};

bool is_headed_as_loss(const HeadingWords& words, const std::string& unit) {
    const bool in_watts = !unit.empty() && (same_dimension(unit, "W") || same_dimension(unit, "W/m"));
    return words.has_part("loss verlust") || (in_watts && !words.has_part("power leistung") &&
                                              (words.of_copper() || words.has_part("fe iron core hyst eddy mag pm")));
}

/// Such as a coefficient or a density.
bool is_loss_figure(const HeadingWords& words, const std::string& unit) {
    const bool other_kind =
        !unit.empty() && find_unit(unit) && !same_dimension(unit, "W") && !same_dimension(unit, "W/m");
    return other_kind || words.has_part("coeff factor ratio exponent density");
}

std::optional<MapHeading> loss_described(const HeadingWords& words) {
    using enum MapQuantity;
    const bool local = words.has_part("tooth teeth yoke backiron pole rib bridge slot endwinding active zahn joch") ||
                       words.has_word("1 2 3 4");
    const MapRole role = local ? MapRole::part : MapRole::described;
    if (words.has_part("sleeve banding retain")) {
        return MapHeading{magnet_loss, MapRole::addition};
    }
    if (words.of_copper()) {
        const bool alternating = words.has_word("ac") || words.has_part("proximity skin eddy");
        return alternating && !words.has_word("dc") && !words.has_part("rotor")
                   ? std::optional(MapHeading{copper_ac_loss, role})
                   : std::nullopt;
    }
    if ((words.has_part("magnet") && !words.has_part("magnetic")) || words.has_word("pm mag pmag")) {
        return MapHeading{magnet_loss, role};
    }
    if (words.has_part("bearing") != words.has_part("windage") && !words.has_part("friction")) {
        return MapHeading{words.has_part("bearing") ? bearing_loss : windage_loss, role};
    }
    const bool rotor = words.has_part("rotor");
    const bool sided = rotor || local || words.has_part("stator");
    const MapRole of_cause = sided ? role : MapRole::both_sides;
    if (words.has_part("hyst")) {
        return MapHeading{rotor ? rotor_hysteresis_loss : stator_hysteresis_loss, of_cause};
    }
    if (words.has_part("eddy wirbel classical")) {
        return MapHeading{rotor ? rotor_eddy_loss : stator_eddy_loss, of_cause};
    }
    if (words.has_part("excess anomal")) {
        return MapHeading{rotor ? rotor_excess_loss : stator_excess_loss, of_cause};
    }
    if (words.has_part("iron core eisen lamination tooth teeth yoke") || words.has_word("fe pfe")) {
        return MapHeading{rotor ? rotor_iron_loss : sided ? stator_iron_loss : iron_loss, role};
    }
    return std::nullopt;
}

std::optional<MapQuantity> figure_described(const HeadingWords& words) {
    using enum MapQuantity;
    const bool on_d = words.has_word("d direct sd ds");
    const bool on_q = words.has_word("q quadrature sq qs");
    if (words.has_part("flux fluss") && on_d != on_q && !words.has_part("pm magnet density leak ripple")) {
        return on_d ? flux_d : flux_q;
    }
    if (words.has_part("advance beta gamma") || (words.has_part("current strom") && words.has_part("angle winkel")) ||
        words.is("phaseangle")) {
        return advance;
    }
    if (words.has_part("position rotorangle rotorwinkel mechanicalangle electricalangle") || words.has_word("theta")) {
        return position;
    }
    if (words.has_part("density field rotor line limit") || words.has_word("dc")) {
        return std::nullopt;
    }
    if (words.is("idvec iqvec") || (words.has_part("current") && (on_d != on_q || words.has_word("id iq")))) {
        return on_d || words.has_word("id") ? id : iq;
    }
    if (words.is("statorcurrent statorcurrentphase phasecurrent currentphase statorphasecurrent currentmagnitude "
                 "currentamplitude iphase")) {
        return current;
    }
    const bool mean_torque = words.is(
        "mfe torqueavg avgtorque torquemean torqueaverage emtorque torqueem airgaptorque drehmoment moving1torque "
        "angularelectromagnetictorque");
    return mean_torque ? std::optional(torque) : std::nullopt;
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

/// The name keeps its capitals, which part its words. Without brackets, the "PM" of "Loss_PM" is no unit.
std::pair<std::string, std::string> name_and_unit(const std::string& heading) {
    const TableColumn parts = column_from_heading(heading);
    const bool of_a_map = std::ranges::any_of(std::array{"A", "Wb", "Nm", "W", "deg", "Wb/m", "Nm/m", "W/m"},
                                              [&](const char* usual) { return parts.measures(usual); });
    const bool bracketed = heading.find_first_of("[(") != std::string::npos;
    if (!of_a_map && !bracketed) {
        return {heading, ""};
    }
    return {lower_case(heading).starts_with(parts.name) ? heading.substr(0, parts.name.size()) : parts.name,
            parts.unit};
}

}  // namespace

std::optional<MapHeading> read_map_heading(const TableColumn& column) {
    std::string amplitude;
    const std::string text = without_amplitude(plain_signs(column.heading), amplitude);
    const bool unit_from_row = column.unit != column_from_heading(column.heading).unit;
    const TableColumn parts = column_from_heading(text);
    const auto finished = [&](MapHeading heading, const std::string& unit) {
        heading.unit = plain_map_unit(unit_from_row ? without_amplitude(column.unit, amplitude) : unit);
        heading.amplitude = amplitude;
        return heading;
    };
    // A name may end in what looks like a unit, as Pfes_h does; and a unit in lower case may look like part of a name.
    const std::size_t last_word = std::min(text.find_last_of("_ "), text.size());
    const std::string suffix = plain_map_unit(text.substr(last_word));
    const std::pair<std::string, std::string> readings[] = {
        {text, ""}, {parts.name, parts.unit}, {find_unit(suffix) ? text.substr(0, last_word) : "", suffix}};
    for (const auto& [name, unit] : readings) {
        if (const std::optional<MapQuantity> quantity = name.empty() ? std::nullopt : quantity_named(name)) {
            return finished({*quantity}, unit);
        }
    }
    const auto [name, unit] = name_and_unit(text);
    const HeadingWords words(name);
    if (is_headed_as_loss(words, unit_from_row ? column.unit : unit)) {
        const std::optional<MapHeading> loss =
            is_loss_figure(words, unit_from_row ? column.unit : unit) ? std::nullopt : loss_described(words);
        return loss ? std::optional(finished(*loss, unit)) : std::nullopt;
    }
    const std::optional<MapQuantity> quantity = figure_described(words);
    return quantity ? std::optional(finished({*quantity, MapRole::described}, unit)) : std::nullopt;
}

OtherLoss other_loss_in(const TableColumn& column) {
    const auto [name, own_unit] = name_and_unit(plain_signs(column.heading));
    const std::string unit = column.unit != column_from_heading(column.heading).unit ? column.unit : own_unit;
    const HeadingWords words(name);
    if (!is_headed_as_loss(words, unit)) {
        return OtherLoss::none;
    }
    if (is_loss_figure(words, unit)) {
        return OtherLoss::figure;
    }
    if (words.of_copper() && !words.has_part("rotor")) {
        return words.has_word("dc") && !words.has_word("ac") ? OtherLoss::copper_dc : OtherLoss::copper;
    }
    return words.has_part("total gesamt") || words.is("loss ploss") ? OtherLoss::total : OtherLoss::unknown;
}

std::string name_of_quantity(MapQuantity quantity) {
    return quantity_names[static_cast<std::size_t>(quantity)].name;
}

std::string unit_of_quantity(MapQuantity quantity) {
    return quantity_names[static_cast<std::size_t>(quantity)].unit;
}

}  // namespace fluxfront
