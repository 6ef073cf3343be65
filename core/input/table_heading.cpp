#include "core/input/table_heading.hpp"

#include <map>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

/// A unit as headings spell it, in the spelling of units.hpp.
std::optional<std::string> heading_unit(std::string_view written) {
    // clang-format off
    static const std::map<std::string, std::string> aliases = {
        {"-", ""}, {"pct", "%"}, {"percent", "%"}, {"c", "degC"}, {"degc", "degC"}, {"deg c", "degC"}, {"t", "T"},
        {"tesla", "T"}, {"hz", "Hz"}, {"nm", "Nm"}, {"n_m", "Nm"}, {"kw", "kW"}, {"s", "s"}, {"sec", "s"},
        {"secs", "s"}, {"seconds", "s"}, {"kmh", "km/h"}, {"kph", "km/h"}, {"kmph", "km/h"}, {"km/h", "km/h"},
        {"km_h", "km/h"}, {"km h", "km/h"}, {"km/hr", "km/h"}, {"mps", "m/s"}, {"m/s", "m/s"}, {"m_s", "m/s"},
        {"mph", "mph"}, {"rpm", "rpm"}, {"1/min", "rpm"}, {"r/min", "rpm"}, {"u/min", "rpm"}, {"min-1", "rpm"},
        {"rad_s", "rad/s"}, {"rad/s", "rad/s"}, {"a/m", "A/m"}, {"a_m", "A/m"}, {"w/kg", "W/kg"}, {"w_kg", "W/kg"},
        {"kg_m3", "kg/m3"}, {"km", "km"}, {"mm/m", "mm/m"}, {"ms", "ms"}, {"deg", "deg"}, {"wb", "Wb"},
        {"wb/rad", "Wb/rad"}, {"h/rad", "H/rad"}};
    // clang-format on
    const std::string unit(trimmed(written));
    std::string slashed = lower_case(unit);
    for (const std::string_view per : {"_per_", " per ", "-per-"}) {
        slashed = replaced(slashed, per, "/");
    }
    if (const auto alias = aliases.find(slashed); alias != aliases.end()) {
        return alias->second;
    }
    const std::string spelled = replaced(replaced(unit, "_per_", "/"), " per ", "/");
    const std::optional<Unit> found = spelled.empty() ? std::nullopt : find_unit(spelled);
    const bool amplitude_first = spelled.starts_with("rms") || spelled.starts_with("peak");
    return found && !amplitude_first ? std::optional(spelled) : std::nullopt;
}

/// Where the brackets that end the text open.
std::size_t final_brackets(std::string_view text) {
    if (text.ends_with(']')) {
        return text.rfind('[');
    }
    int depth = 0;
    for (std::size_t at = text.size(); text.ends_with(')') && at-- > 0;) {
        depth += (text[at] == ')' ? 1 : 0) - (text[at] == '(' ? 1 : 0);
        if (depth == 0) {
            return at;
        }
    }
    return std::string_view::npos;
}

/// An unknown unit is kept as written, for whoever needs the column to refuse.
std::string bracketed_unit(std::string_view text, std::size_t open) {
    const std::string_view inside = trimmed(text.substr(open + 1, text.size() - open - 2));
    return heading_unit(inside).value_or(std::string(inside));
}

/// Whether a unit may start at this place: "speed_kmh", "Speed, mph", "t/s", "cycSecs".
bool starts_heading_word(std::string_view text, std::size_t at) {
    const bool camel_case = text[at - 1] >= 'a' && text[at - 1] <= 'z' && text[at] >= 'A' && text[at] <= 'Z';
    const bool separated = std::string_view("_ ,/-").find(text[at - 1]) != std::string_view::npos;
    return (separated && (is_letter(text[at]) || text[at] == '%' || text.substr(at) == "1/min")) ||
           (camel_case && at + 2 <= text.size());
}

std::string heading_name(std::string_view text) {
    const std::size_t last = text.find_last_not_of("_ ,/-:");
    const std::string name = lower_case(text.substr(0, last == std::string_view::npos ? 0 : last + 1));
    return name.ends_with(" in") ? name.substr(0, name.size() - 3) : name;
}

}  // namespace

TableColumn column_from_heading(std::string_view heading) {
    TableColumn column{std::string(heading)};
    const std::string plain = plain_signs(heading);
    std::string_view text = trimmed(plain);
    if (text.starts_with('<') && text.ends_with('>')) {
        text = trimmed(text.substr(1, text.size() - 2));
    }
    column.name = lower_case(text);
    if (const std::size_t open = final_brackets(text); open != std::string_view::npos) {
        column.name = replaced(replaced(heading_name(text.substr(0, open)), "<", ""), ">", "");
        column.unit = bracketed_unit(text, open);
        return column;
    }
    // A short heading such as "t" or "H" is a name, and so is "H A/m", though each could be read as a unit.
    if (const auto unit = heading_unit(text);
        unit && text.size() > 2 && text.find(' ') == std::string_view::npos &&
        (text.find('/') == std::string_view::npos || same_dimension(*unit, "m/s"))) {
        column.unit = *unit;
        return column;
    }
    for (std::size_t at = 1; at < text.size(); ++at) {
        const bool candidate = starts_heading_word(text, at) && !text.substr(at).starts_with("in ");
        if (const auto unit = candidate ? heading_unit(text.substr(at)) : std::nullopt) {
            column.name = heading_name(text.substr(0, at));
            column.unit = *unit;
            break;
        }
    }
    return column;
}

std::optional<std::string> unit_in_cell(std::string_view cell) {
    const std::string text(trimmed(plain_signs(cell)));
    const std::size_t open = final_brackets(text);
    const bool after_comment_mark = open == 2 && text.starts_with("c ");  // as VECTO's cycles have it
    if (open == 0 || after_comment_mark) {
        return bracketed_unit(text, open);
    }
    return text.empty() ? "" : heading_unit(text);
}

std::vector<std::string> split_spaced_headings(std::string_view line) {
    std::vector<std::string> headings(1);
    for (const std::string& word : split(replaced(std::string(trimmed(line)), "\t", "  "), ' ')) {
        std::string& heading = headings.back();
        const bool ends_in_unit = final_brackets(word) == 0 || (heading.ends_with(',') && heading_unit(word));
        heading += (heading.empty() || word.empty() ? "" : " ") + word;
        if ((ends_in_unit || word.empty()) && !heading.empty()) {
            headings.emplace_back();
        }
    }
    std::erase(headings, "");
    return headings;
}

}  // namespace fluxfront
