#include "core/tables/table_heading.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "core/input/text.hpp"
#include "core/input/units.hpp"

namespace fluxfront {
namespace {

/// Spellings that mean a unit only over a column: elsewhere "nm" is a length, and "1/min" a frequency.
std::optional<std::string> heading_alias(const std::string& lower) {
    // clang-format off
    static const std::map<std::string, std::string> aliases = {
        {"-", ""}, {"pct", "%"}, {"percent", "%"}, {"c", "degC"}, {"deg c", "degC"}, {"t", "T"}, {"nm", "Nm"},
        {"n_m", "Nm"}, {"n-m", "Nm"}, {"n.m", "Nm"}, {"n*m", "Nm"}, {"s", "s"}, {"sec", "s"}, {"secs", "s"},
        {"seconds", "s"}, {"unix time", "s"}, {"ms", "ms"}, {"kmh", "km/h"}, {"kph", "km/h"}, {"km/h", "km/h"},
        {"km_h", "km/h"}, {"km h", "km/h"}, {"mps", "m/s"}, {"m/s", "m/s"}, {"m_s", "m/s"}, {"mph", "mph"},
        {"rpm", "rpm"}, {"1/min", "rpm"}, {"r/min", "rpm"}, {"u/min", "rpm"}, {"tr/min", "rpm"}, {"min-1", "rpm"},
        {"min^-1", "rpm"}, {"rad_s", "rad/s"}, {"rad/s", "rad/s"}, {"a/m", "A/m"}, {"a_m", "A/m"}, {"ka/m", "kA/m"},
        {"ka_m", "kA/m"}, {"w/kg", "W/kg"}, {"w_kg", "W/kg"}, {"w_lb", "W/lb"}, {"va_kg", "VA/kg"},
        {"kg-m", "kgf m"}, {"kg.m", "kgf m"}, {"kg*m", "kgf m"}, {"kg m", "kgf m"},
        {"kg_m3", "kg/m3"}, {"mm/m", "mm/m"}, {"h/rad", "H/rad"}, {"deg mech", "deg"}, {"mech deg", "deg"}};
    // clang-format on
    const auto alias = aliases.find(lower);
    return alias == aliases.end() ? std::nullopt : std::optional(alias->second);
}

/// A unit as headings spell it, in the spelling of units.hpp. Outside brackets, the "a" of "phase_a" is none.
std::optional<std::string> heading_unit(std::string_view written, bool in_brackets = false) {
    constexpr std::size_t longest = 48;
    std::string spelled(trimmed(written));
    if (spelled.empty() || spelled.size() > longest) {
        return {};
    }
    for (const std::string_view per : {"_per_", " per ", "-per-"}) {
        spelled = replaced(spelled, per, "/");
    }
    const std::string lower = replaced(replaced(lower_case(spelled), "_per_", "/"), " per ", "/");
    if (std::optional<std::string> alias = heading_alias(lower)) {
        return alias;
    }
    if (in_brackets && is_one_of(lower, "grad edeg elecdeg")) {  // German, and electrical degrees
        return "deg";
    }
    const bool mere_word = !in_brackets && (is_one_of(spelled, "a v w j In IN At PS") || lower.starts_with("per"));
    const bool amplitude_first = lower.starts_with("rms") || lower.starts_with("peak");
    return !mere_word && !amplitude_first && find_unit(spelled) ? std::optional(spelled) : std::nullopt;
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
    std::string_view inside = trimmed(text.substr(open + 1, text.size() - open - 2));
    if (inside.starts_with("in ") && !same_dimension(inside, "Nm")) {
        inside.remove_prefix(3);
    }
    return heading_unit(inside, true).value_or(std::string(inside));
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

/// Words may follow the brackets of the unit, as in "Torque [Nm] (filtered)".
bool take_bracketed_unit(std::string_view text, TableColumn& column) {
    constexpr int most_brackets = 4;
    std::size_t end = text.find_last_of(")]");
    for (int count = 0; count < most_brackets && end != std::string_view::npos; ++count) {
        const std::size_t open = final_brackets(text.substr(0, end + 1));
        if (open == std::string_view::npos) {
            break;
        }
        if (const std::string unit = bracketed_unit(text.substr(0, end + 1), open); find_unit(unit)) {
            const std::string name = std::string(text.substr(0, open)) + std::string(trimmed(text.substr(end + 1)));
            column.name = replaced(replaced(heading_name(name), "<", ""), ">", "");
            column.unit = unit;
            return true;
        }
        end = text.substr(0, open).find_last_of(")]");
    }
    return false;
}

/// A short heading such as "t" or "H" is a name, and so are "H A/m" and "t/s", though each could be read as a unit.
std::optional<std::string> unit_alone(std::string_view text) {
    std::optional<std::string> unit = text.size() > 2 ? heading_unit(text) : std::nullopt;
    if (!unit || (text.find_first_of(" /") == std::string_view::npos && unit->find('/') == std::string::npos)) {
        return unit;
    }
    const auto measures = [&](const char* usual) { return same_dimension(*unit, usual); };
    return std::ranges::any_of(std::array{"m/s", "rpm", "A/m", "W/kg", "W/m3"}, measures) ? unit : std::nullopt;
}

}  // namespace

TableColumn column_from_heading(std::string_view heading) {
    constexpr std::size_t longest = 400;
    TableColumn column{std::string(heading)};
    const std::string plain = plain_signs(heading.substr(0, longest));
    std::string_view text = trimmed(plain);
    if (const std::size_t corner = text.find('\\'); corner > 0 && corner != std::string_view::npos) {
        text = trimmed(text.substr(0, corner));  // over a matrix, what follows names the other columns
    }
    for (const std::string_view joint : {") / ", "] / ", ")/", "]/"}) {
        if (const std::size_t corner = text.find(joint); corner != std::string_view::npos && text.ends_with(joint[0])) {
            text = text.substr(0, corner + 1);  // as above
        }
    }
    if (text.starts_with('<') && text.ends_with('>')) {
        text = trimmed(text.substr(1, text.size() - 2));
    }
    column.name = lower_case(text);
    if (take_bracketed_unit(text, column)) {
        return column;
    }
    if (const std::size_t open = final_brackets(text); open != std::string_view::npos) {
        column.name = replaced(replaced(heading_name(text.substr(0, open)), "<", ""), ">", "");
        column.unit = bracketed_unit(text, open);
        return column;
    }
    if (const std::optional<std::string> unit = unit_alone(text)) {
        column.unit = *unit;
        return column;
    }
    for (std::size_t at = 1; at < text.size(); ++at) {
        const bool candidate = starts_heading_word(text, at) && lower_case(text.substr(at, 3)) != "in " &&
                               !(text.size() > at + 2 && text[at + 1] == ' ' &&
                                 is_one_of(text.substr(at, 1), "H J T F L G S t"));  // "Field H A/m"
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

std::vector<std::string> split_spaced_headings(std::string_view line) {
    std::vector<std::string> headings(1);
    for (const std::string& word : split(replaced(std::string(trimmed(line)), "\t", "  "), ' ')) {
        std::string& heading = headings.back();
        const bool ends_in_unit =
            final_brackets(word) != std::string::npos || (heading.ends_with(',') && heading_unit(word));
        heading += (heading.empty() || word.empty() ? "" : " ") + word;
        if ((ends_in_unit || word.empty()) && !heading.empty()) {
            headings.emplace_back();
        }
    }
    std::erase(headings, "");
    return headings;
}

}  // namespace fluxfront
