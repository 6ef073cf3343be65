#include "core/tables/clock_time.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/input/text.hpp"

namespace fluxfront {
namespace {

constexpr double seconds_per_hour = 3600;
constexpr double seconds_per_day = 24 * seconds_per_hour;

std::optional<double> clock_field(const std::string& field, bool may_have_fraction) {
    const std::string text = may_have_fraction ? replaced(field, ",", ".") : field;
    const auto allowed = [&](char c) { return is_digit(c) || (may_have_fraction && c == '.'); };
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool whole = error == std::errc() && end == text.data() + text.size();
    return whole && value < 1e9 && std::ranges::all_of(text, allowed) ? std::optional(value) : std::nullopt;
}

/// "2024-05-01", "02-mar-2020" or "mon mar 02", in lower case.
bool is_date(std::string_view text) {
    const auto is_separator = [](char c) { return c == '-' || c == '/' || c == '.'; };
    const auto digits = std::ranges::count_if(text, is_digit);
    if (std::ranges::count_if(text, is_separator) == 2 && digits + 2 == std::ssize(text)) {
        return true;
    }
    const auto is_month = [](const std::string& word) {
        return is_one_of(word.substr(0, 3), "jan feb mar apr may jun jul aug sep oct nov dec mrz mai okt dez");
    };
    const std::vector<std::string> words = words_in(text);
    return digits > 0 && words.size() <= 4 && std::ranges::any_of(words, is_month);
}

}  // namespace

std::optional<ClockTime> clock_time(std::string_view cell) {
    const std::size_t colon = cell.find(':');
    if (colon == std::string_view::npos || colon == 0 || !is_digit(cell[colon - 1])) {
        return {};
    }
    std::string text = lower_case(cell);
    ClockTime time;
    if (const std::size_t gap = text.find_last_of(" t", colon); gap != std::string::npos) {
        time.date = trimmed(text.substr(0, gap));
        text.erase(0, gap + 1);
        if (time.date.empty()) {
            return {};
        }
        if (!text.ends_with("am") && !text.ends_with("pm")) {
            text.resize(std::min(text.size(), text.find_first_of("z+- ")));  // the time zone
        }
    }
    const bool afternoon = text.ends_with("pm");
    const bool twelve_hours = afternoon || text.ends_with("am");
    const std::vector<std::string> fields = split(trimmed(text.substr(0, text.size() - (twelve_hours ? 2 : 0))), ':');
    if (fields.size() < 2 || fields.size() > 3 || (!time.date.empty() && !is_date(time.date))) {
        return {};
    }
    for (std::size_t i = 0; i < fields.size(); ++i) {
        const std::optional<double> value = clock_field(fields[i], i + 1 == fields.size());
        if (!value || (i > 0 && *value >= 60)) {
            return {};
        }
        time.count = i == 0 && twelve_hours ? std::fmod(*value, 12) + (afternoon ? 12 : 0) : 60 * time.count + *value;
    }
    const bool time_of_day = twelve_hours || !time.date.empty();
    time.count *= time_of_day && fields.size() == 2 ? 60 : 1;
    time.seconds = time_of_day || fields.size() == 3 || fields.back().find_first_of(".,") != std::string::npos;
    return time;
}

void read_clock_column(const Table& table, TableColumn& column, const std::vector<std::string_view>& cells) {
    std::optional<ClockTime> before;
    double offset = 0;
    bool seconds = false;
    for (std::size_t row = 0; row < cells.size(); ++row) {
        const std::optional<ClockTime> time = clock_time(cells[row]);
        if (!time && !cells[row].empty()) {
            column.note_defect(table.where(row), in_quotes(cells[row]) + " is no clock time, as others are",
                               "Write it like 0:12:30.");
        }
        if (!time) {
            column.values.emplace_back();
            continue;
        }
        if (!before) {
            offset = -time->count;
            column.clock_start = time->count;
        } else if (before->count >= seconds_per_day - seconds_per_hour && before->count < seconds_per_day &&
                   time->count < seconds_per_hour) {
            offset += seconds_per_day;
        } else if (time->date != before->date) {
            column.note_defect(table.where(row), "the date changes, and not at midnight", "Keep one trip to a file.");
        }
        // Rounding takes off what the subtraction leaves of a large count.
        column.values.emplace_back(std::round((time->count + offset) * 1e6) / 1e6);
        seconds = seconds || time->seconds;
        before = time;
    }
    column.clock = true;
    const std::string heading = lower_case(column.heading + " " + column.unit);
    const auto says = [&](const char* form) { return heading.find(form) != std::string::npos; };
    column.unit = seconds || says("m:ss") || says("min:s") ? "s" : says("h:m") ? "min" : "";
}

}  // namespace fluxfront
