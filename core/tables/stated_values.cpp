#include "core/tables/stated_values.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <span>
#include <vector>

#include "core/input/expression.hpp"
#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/table_cells.hpp"
#include "core/tables/table_heading.hpp"

namespace fluxfront {
namespace {

constexpr std::size_t longest_title = 400;  // bytes that are searched
constexpr std::size_t most_titles = 200;

/// The unit of the wanted kind that `text` starts with, as written; "Hz" of "HzLoss" too.
std::string_view leading_unit(std::string_view text, std::string_view kind) {
    const auto in_unit = [](char c) { return is_letter(c) || c == '/'; };
    const std::string_view whole = text.substr(0, std::ranges::find_if_not(text, in_unit) - text.begin());
    for (std::size_t end = whole.size(); end > 0; --end) {
        const bool boundary =
            end == whole.size() || whole[end] == '/' || (end > 1 && whole[end] < 'a' && whole[end - 1] >= 'a');
        const std::string unit = boundary ? unit_in_cell(whole.substr(0, end)).value_or("") : "";
        if (!unit.empty() && same_dimension(unit, kind)) {
            return whole.substr(0, end);
        }
    }
    return {};
}

/// Whether a number is ambiguous, as "2 500" and "1,000" are.
bool reads_in_two_ways(const std::string& text, std::size_t start, std::size_t end, const std::string& unit) {
    const bool grouped = start > 1 && text[start - 1] == ' ' && is_digit(text[start - 2]) && end - start == 3;
    const bool may_be_thousands = lower_case(unit) == "hz" || unit == "rpm";
    return grouped || (may_be_thousands && end >= start + 5 && text[end - 4] == '.' && text[start] != '0');
}

/// "f [Hz] = 400" has its unit before its number.
std::optional<StatedValue> value_after_unit(const std::string& text, std::string_view kind) {
    const std::size_t close = text.find_last_of(")]");
    if (close == std::string::npos) {
        return {};
    }
    const TableColumn label = column_from_heading(text.substr(0, close + 1));
    const std::size_t start = std::min(text.find_first_not_of(" =:", close + 1), text.size());
    const std::optional<double> number = cell_number(text.substr(start), '.');
    if (!number || !label.measures(kind) || reads_in_two_ways(text, start, text.size(), label.unit)) {
        return {};
    }
    return StatedValue{to_si(*number, label.unit)};
}

std::string without_span(const std::string& text, std::size_t start, std::size_t end) {
    std::string before = text.substr(0, start);
    before.resize(before.find_last_not_of(" _@=,") + 1);
    if (const std::string lower = " " + lower_case(before); lower.ends_with(" at") || lower.ends_with("_at")) {
        before.resize(before.size() - 2);
    }
    const std::string rest =
        std::string(trimmed(before)) + " " + text.substr(std::min(text.find_first_not_of(" _", end), text.size()));
    return std::string(trimmed(replaced(replaced(rest, "( )", ""), "[ ]", "")));
}

/// The value in a title's cell, or in two cells such as "400", "Hz" and "f [Hz]", "400".
std::optional<double> value_in_cells(const std::vector<std::string>& cells, std::size_t at, std::string_view kind) {
    std::optional<StatedValue> found = value_stated_in(cells[at], kind);
    const std::string next = at + 1 < cells.size() ? cells[at + 1] : "";
    if (!found && is_number_cell(cells[at]) && unit_in_cell(next)) {
        found = value_stated_in(cells[at] + " " + unit_in_cell(next).value_or(""), kind);
    }
    if (!found && is_number_cell(cells[at]) && at > 0) {  // a row of them has its unit in its first cell
        const auto label = std::find_if(cells.rend() - static_cast<std::ptrdiff_t>(at), cells.rend(),
                                        [](const std::string& cell) { return !cell.empty() && !is_number_cell(cell); });
        const TableColumn named = column_from_heading(label == cells.rend() ? "" : *label);
        found = named.measures(kind) && !value_stated_in(named.heading, kind)
                    ? value_stated_in(cells[at] + " " + named.unit, kind)
                    : std::nullopt;
    }
    return found ? std::optional(found->value) : std::nullopt;
}

std::span<const TableTitle> last_titles(const Table& table) {
    return std::span(table.titles).last(std::min(most_titles, table.titles.size()));
}

/// A bare number is in `unit`.
std::optional<double> setting_value(const std::string& setting, const char* unit) {
    const std::optional<StatedValue> stated = value_stated_in(setting, unit);
    const std::optional<double> value = stated ? stated->value : cell_number(replaced(setting, ",", "."), '.');
    return value && *value > 0 && std::isnormal(*value) ? value : std::nullopt;
}

}  // namespace

std::optional<StatedValue> value_stated_in(std::string_view written, std::string_view unit) {
    std::string text = plain_signs(written.substr(0, longest_title));
    for (std::size_t at = 1; at + 1 < text.size(); ++at) {
        text[at] = text[at] == ',' && is_digit(text[at - 1]) && is_digit(text[at + 1]) ? '.' : text[at];
    }
    std::optional<StatedValue> found;
    for (std::size_t start = text.find_first_of("0123456789"); start != std::string::npos;) {
        double number = 0;
        const auto [last, error] = std::from_chars(text.data() + start, text.data() + text.size(), number);
        const std::size_t end = std::max<std::size_t>(last - text.data(), start + 1);
        const std::size_t after = std::min(text.find_first_not_of(" _", end), text.size());
        if (const std::string_view own = leading_unit(std::string_view(text).substr(after), unit); !own.empty()) {
            const std::string spelled = unit_in_cell(own).value_or("");
            if (found || error != std::errc() || reads_in_two_ways(text, start, end, spelled)) {
                return {};
            }
            const bool negative = start > 0 && text[start - 1] == '-' && (start == 1 || !is_letter(text[start - 2])) &&
                                  !same_dimension(unit, "Hz");
            found = {to_si(negative ? -number : number, spelled),
                     without_span(text, start - (negative ? 1 : 0), after + own.size())};
        }
        start = text.find_first_of("0123456789", end);
    }
    return found ? found : value_after_unit(text, unit);
}

std::optional<double> value_above(const Table& table, const TableColumn& column, std::string_view unit) {
    constexpr std::size_t most_cells = 500;
    const std::span<const TableTitle> titles = last_titles(table);
    for (auto title = titles.rbegin(); title != titles.rend(); ++title) {
        std::optional<double> nearest;
        for (std::size_t at = 0; title->line != table.heading_line && at < std::min(most_cells, title->cells.size());
             ++at) {
            if (const std::optional<double> found = value_in_cells(title->cells, at, unit);
                found && (!nearest || at <= column.place)) {
                nearest = found;
            }
        }
        // One that cannot be read must not pass for the one above it.
        const auto is_unclear = [&](const std::string& cell) {
            return lower_case(cell).find(lower_case(unit)) != std::string::npos && std::ranges::any_of(cell, is_digit);
        };
        if (nearest ||
            (unit.size() > 1 && title->line != table.heading_line && std::ranges::any_of(title->cells, is_unclear))) {
            return nearest;
        }
    }
    const std::optional<StatedValue> of_sheet = value_stated_in(table.sheet, unit);
    return of_sheet ? std::optional(of_sheet->value) : std::nullopt;
}

std::string unit_in_titles(const Table& table, std::string_view unit) {
    std::string found;
    for (const TableTitle& title : last_titles(table)) {
        std::string text = plain_signs(joined(title.cells, " ").substr(0, longest_title));
        for (const char* sign : {"(", "[", " in "}) {
            text = replaced(text, sign, " ( ");
        }
        std::ranges::replace_if(
            text, [](char c) { return std::string_view(")],;:\\").find(c) != std::string_view::npos; }, ' ');
        std::string before;
        for (std::string word : split(replaced(text, " per ", "/"), ' ')) {
            word.resize(word.find_last_not_of('.') + 1);
            const bool marked = before == "(" || (word.size() > 1 && !is_number_cell(before));  // a lone T is a name
            const std::string own = marked ? unit_in_cell(word).value_or("") : "";
            if (!own.empty() && same_dimension(own, unit) && own.find("VA") == std::string::npos) {
                if (!found.empty() && to_si(1, found) != to_si(1, own)) {
                    return "";
                }
                found = own;
            }
            before = word.empty() ? before : word;
        }
    }
    return found;
}

std::string setting_of(const Table& table, std::string_view names) {
    for (auto title = table.titles.begin(); title != table.titles.end(); ++title) {
        for (std::size_t at = 0; at < title->cells.size(); ++at) {
            const std::string& cell = title->cells[at];
            const std::size_t sign = std::min(cell.find_first_of(":="), cell.size());
            const TableColumn label = column_from_heading(cell.substr(0, sign));
            if (!is_one_of(squashed(cell.substr(0, sign)), names) && !is_one_of(squashed(label.name), names)) {
                continue;
            }
            std::vector<std::string> words = {std::string(trimmed(cell.substr(std::min(sign + 1, cell.size()))))};
            if (title->line != table.heading_line) {
                words.insert(words.end(), title->cells.begin() + static_cast<std::ptrdiff_t>(at) + 1,
                             title->cells.end());
            } else if (const auto below = title + 1; below != table.titles.end() && at < below->cells.size()) {
                words.push_back(below->cells[at]);
            }
            std::erase(words, "");
            if (!words.empty()) {
                const std::string unit = words.size() > 1 && !is_number_cell(words[1]) ? words[1] : label.unit;
                return words[0] + (is_number_cell(words[0]) && !unit.empty() ? " " + unit : "");
            }
        }
    }
    return "";
}

std::optional<double> stated_time_step(const Table& table) {
    const std::string interval = setting_of(
        table, "sampleinterval samplinginterval sampleperiod samplingperiod timestep increment xincrement deltat dt");
    const std::optional<double> rate =
        setting_value(setting_of(table, "samplerate samplingrate samplingfrequency lograte"), "Hz");
    const std::optional<double> step = setting_value(interval, "s");
    return step || !rate ? step : 1 / *rate;
}

double parse_time_step(std::string_view text) {
    const std::optional<std::string> unit = Expression(text).literal_unit();
    const bool rate = unit && same_dimension(*unit, "Hz");
    const double value = parse_quantity(text, rate ? "Hz" : "s");
    if (!(value >= 1e-12 && value <= 1e12)) {
        throw ValueError(in_quotes(text) + " is no step in time", "Write it like 0.5 s, or 2 Hz.");
    }
    return rate ? 1 / value : value;
}

}  // namespace fluxfront
