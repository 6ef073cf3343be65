#include "problems/duty/cycle_headings.hpp"

#include <algorithm>
#include <map>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

bool is_headed(const TableColumn& column, std::string_view whole_names, std::string_view parts) {
    const std::string name = squashed(column.name);
    return (!name.empty() && is_one_of(name, whole_names)) || holds_any_of(squashed(column.heading), parts);
}

bool is_in(const TableColumn& column, std::string_view usual) {
    const std::string unit = cycle_unit(column);
    return !unit.empty() && same_dimension(unit, usual);
}

bool lacks_known_unit(const TableColumn& column) {
    return column.unit.empty() || !find_unit(column.unit);
}

}  // namespace

std::string cycle_unit(const TableColumn& column) {
    static const std::map<std::string, std::string> of_vecto = {{"<s>", "m"},    {"<t>", "s"},    {"<v>", "km/h"},
                                                                {"<grad>", "%"}, {"<stop>", "s"}, {"<n>", "rpm"},
                                                                {"<Me>", "Nm"},  {"<Pe>", "kW"}};
    const auto fixed = of_vecto.find(column.heading);
    return column.unit.empty() && fixed != of_vecto.end() ? fixed->second : column.unit;
}

bool holds_distance(const TableColumn& column) {
    return is_in(column, "m") || column.heading.starts_with("<s>") ||
           (column.unit.empty() && is_headed(column, "x s", "dist position"));
}

bool is_named_time(const TableColumn& column) {
    return is_headed(column, "t", "time secs second zeit temps tiempo elapsed") &&
           !holds_any_of(squashed(column.heading), "persec");
}

bool holds_time(const TableColumn& column) {
    const bool named = column.unit.empty() && (is_named_time(column) || holds_duration(column));
    return (is_in(column, "s") || named || column.clock) && !holds_distance(column);
}

bool holds_duration(const TableColumn& column) {
    return is_headed(column, "dt deltat length period interval hold",
                     "duration dauer duree steptime timestep holdtime segmenttime timeat timein timespent steplength "
                     "periodlength") &&
           !is_one_of(squashed(column.name), "time t");
}

bool holds_stop(const TableColumn& column) {
    return is_headed(column, "", "stop dwell halt");
}

bool holds_speed(const TableColumn& column) {
    const bool named = !is_in(column, "s") && is_headed(column, "v vel", "speed veloc geschw vitesse drehzahl");
    return is_in(column, "m/s") || is_in(column, "rpm") || named;
}

bool holds_torque(const TableColumn& column) {
    const std::vector<std::string> words = words_in(column.name);
    const bool named =
        (is_headed(column, "", "torque moment couple") || (!words.empty() && is_one_of(words[0], "tq trq"))) &&
        !holds_any_of(squashed(column.heading), "inertia");
    const bool energy = holds_any_of(lower_case(column.unit), "j wh") || is_headed(column, "", "energ");
    if (is_in(column, "Nm")) {
        return named || !energy;
    }
    const bool by_letter = !column.unit.empty() && lacks_known_unit(column) && is_one_of(column.name, "m md");
    return by_letter ||
           (named && !is_in(column, "s") && !is_in(column, "rpm") && !is_in(column, "m/s") && !is_in(column, "W"));
}

bool holds_power(const TableColumn& column) {
    const bool named =
        is_headed(column, "p pmech pout", "power leistung puissance") && !is_headed(column, "", "factor");
    return is_in(column, "W") || (named && (lacks_known_unit(column) || is_in(column, "%")));
}

bool holds_other_power(const TableColumn& column) {
    const auto of_supply = [](const std::string& word) { return is_one_of(word, "dc ac el in pel pin pdc pac"); };
    return is_headed(column, "", "elec elek batt input loss verlust aux apparent reactive") ||
           std::ranges::any_of(words_in(column.name), of_supply);
}

bool holds_grade(const TableColumn& column) {
    const bool in_brackets = !holds_any_of(squashed(column.name), "grad") && column.unit == "deg";  // German degrees
    return is_headed(column, "", in_brackets ? "slope incline steigung pente" : "grad slope incline steigung pente");
}

bool is_surely_no_time(const TableColumn& column) {
    const std::vector<std::string> words = words_in(column.name);
    const bool of_axis = !words.empty() && is_one_of(words.front(), "u i v id iq ud uq");
    return of_axis || (!lacks_known_unit(column) && !is_in(column, "s")) || holds_speed(column) ||
           holds_torque(column) || holds_power(column) || is_headed(column, "", "volt current temp coolant");
}

}  // namespace fluxfront
