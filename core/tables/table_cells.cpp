#include "core/tables/table_cells.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/input/text.hpp"
#include "core/input/units.hpp"
#include "core/tables/clock_time.hpp"
#include "core/tables/table_heading.hpp"

namespace fluxfront {
namespace {

/// "1,234,567" without its separators; none unless the groups are regular.
std::optional<std::string> ungrouped(const std::string& whole, char decimal_mark) {
    const std::size_t first = whole.find_first_of(decimal_mark == '.' ? ", '" : ". '");
    if (first == std::string::npos) {
        return whole;
    }
    const std::vector<std::string> groups = split(whole, whole[first]);
    const auto three_digits = [](const std::string& group) {
        return group.size() == 3 && std::ranges::all_of(group, is_digit);
    };
    if (first == 0 || first > 3 || whole[0] == '0' || !std::all_of(groups.begin() + 1, groups.end(), three_digits)) {
        return {};
    }
    return joined(groups, "");
}

/// The share of numbers among the filled cells of a line that has several cells.
double numeric_share(std::string_view line, char delimiter) {
    const std::vector<std::string> cells = split_cells(line, delimiter);
    const auto filled =
        std::ranges::count_if(cells, [](const std::string& cell) { return !cell.empty() && !is_placeholder(cell); });
    return cells.size() < 2 || filled == 0
               ? 0
               : static_cast<double>(std::ranges::count_if(cells, is_number_cell)) / static_cast<double>(filled);
}

}  // namespace

std::vector<std::string> split_cells(std::string_view line, char delimiter) {
    std::vector<std::string> cells(1);
    bool quoted = false;
    line = delimiter == ' ' ? trimmed(line) : line;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        if (c == '"' && quoted && line.substr(at).starts_with("\"\"")) {
            cells.back() += line[at++];
        } else if (c == '"' && (quoted || trimmed(cells.back()).empty())) {
            quoted = !quoted;
        } else if (quoted || (c != delimiter && (delimiter != ' ' || c != '\t'))) {
            cells.back() += c;
        } else if (delimiter != ' ' || !cells.back().empty()) {
            cells.emplace_back();
        }
    }
    for (std::string& cell : cells) {
        cell = std::string(trimmed(replaced(cell, "\u00a0", " ")));
    }
    return cells;
}

std::optional<double> cell_number(std::string_view cell, char decimal_mark) {
    if (double value = 0; decimal_mark == '.' && !cell.empty() && is_digit(cell.back())) {  // nearly every cell
        const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), value);
        if (error == std::errc() && end == cell.data() + cell.size()) {
            return value;
        }
    }
    const std::string plain = plain_signs(cell);
    std::string_view text = trimmed(plain);
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative || text.starts_with('+') ? 1 : 0);
    if (text.empty() || !(is_digit(text[0]) || text[0] == decimal_mark)) {
        return {};
    }
    const std::size_t mark = std::min(text.find(decimal_mark), text.size());
    std::optional<std::string> digits = ungrouped(std::string(text.substr(0, mark)), decimal_mark);
    if (!digits) {
        return {};
    }
    if (mark < text.size()) {
        digits->append(".").append(text.substr(mark + 1));
    }
    double value = 0;
    const char* const last = digits->data() + digits->size();
    const auto [end, error] = std::from_chars(digits->data(), last, value);
    return error == std::errc() && end == last ? std::optional(negative ? -value : value) : std::nullopt;
}

bool is_number_cell(std::string_view cell) {
    return cell_number(cell, '.') || cell_number(cell, ',') || clock_time(cell);
}

bool is_placeholder(std::string_view cell) {
    if (cell.empty() || cell.size() > 6 || is_digit(cell.back())) {
        return false;
    }
    return is_one_of(lower_case(plain_signs(cell)), "- -- --- \u2014 ? / n/a n.a. na #n/a #nv nan -nan null none");
}

std::string_view number_part(std::string_view cell) {
    std::size_t end = std::min(cell.find_first_not_of("+-0123456789.,"), cell.size());
    if (end > 0 && end + 1 < cell.size() && (cell[end] == 'e' || cell[end] == 'E')) {
        end = std::min(cell.find_first_not_of("+-0123456789", end + 1), cell.size());
    }
    return cell.substr(0, end);
}

std::string unit_after_number(std::string_view cell) {
    const std::size_t end = number_part(cell).size();
    const std::string unit = end == 0 || end == cell.size() ? "" : unit_in_cell(cell.substr(end)).value_or("");
    return find_unit(unit) ? unit : "";
}

char find_delimiter(const std::vector<std::string_view>& lines) {
    constexpr std::size_t sample = 200;
    char best = ';';  // splits no number, should there be one column only
    double best_score = 0;
    for (const char delimiter : {'\t', ';', '|', ',', ' '}) {
        double score = 0;
        for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / sample) {
            // Spaces also find the numbers within a heading such as "50 Hz", which must not outweigh a true delimiter.
            const double share = numeric_share(lines[i], delimiter);
            score += delimiter == ' ' && share <= 0.5 ? 1e-3 * share : share;
        }
        if (score > best_score + (delimiter == ' ' && best_score > 0 ? 0.5 : 0)) {
            best = delimiter;
            best_score = score;
        }
    }
    return best;
}

}  // namespace fluxfront
