#include "core/input/table_cells.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/input/clock_time.hpp"
#include "core/input/text.hpp"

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
    const auto filled = std::ssize(cells) - std::ranges::count(cells, "");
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

char find_delimiter(const std::vector<std::string_view>& lines) {
    constexpr std::size_t sample = 200;
    char best = ';';  // splits no number, should there be one column only
    double best_score = 0;
    for (const char delimiter : {'\t', ';', '|', ',', ' '}) {
        double score = 0;
        for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / sample) {
            score += numeric_share(lines[i], delimiter);
        }
        if (score > best_score) {
            best = delimiter;
            best_score = score;
        }
    }
    return best;
}

}  // namespace fluxfront
