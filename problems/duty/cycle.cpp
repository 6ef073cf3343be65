#include "problems/duty/cycle.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <fmt/format.h>

namespace fluxfront {
namespace {

constexpr std::string_view level_heading = "time [s],speed [m/s]\n";
constexpr std::string_view graded_heading = "time [s],speed [m/s],grade [m/m]\n";
constexpr std::string_view shaft_heading = "time [s],speed [rad/s],torque [Nm]\n";
constexpr std::string_view profile_heading = "time [s],speed [rad/s]\n";

[[noreturn]] void refuse_stored_cycle(std::size_t line) {
    throw InputError({"stored cycle", static_cast<int>(line)}, "duty.cycle", "the stored cycle is damaged",
                     "Start a new run from the problem file.");
}

/// Takes a number and the character that must follow it off the front of `text`.
double take_stored_number(std::string_view& text, char separator, std::size_t line) {
    double value = 0;
    const char* const last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, value);
    if (error != std::errc() || end == last || *end != separator || !std::isfinite(value)) {
        refuse_stored_cycle(line);
    }
    text.remove_prefix(end + 1 - text.data());
    return value;
}

}  // namespace

double Cycle::distance() const {
    double sum = 0;
    for (std::size_t i = 1; kind != CycleKind::shaft && i < time.size(); ++i) {
        sum += (speed[i - 1] + speed[i]) / 2 * (time[i] - time[i - 1]);
    }
    return sum;
}

double Cycle::top_speed() const {
    const auto [least, most] = std::ranges::minmax(speed);
    return std::max(-least, most);
}

std::string cycle_to_text(const Cycle& cycle) {
    const bool shaft = cycle.kind == CycleKind::shaft;
    const std::vector<double>& third = shaft ? cycle.torque : cycle.grade;
    std::string text(third.empty() ? (shaft ? profile_heading : level_heading)
                                   : (shaft ? shaft_heading : graded_heading));
    for (std::size_t i = 0; i < cycle.time.size(); ++i) {
        text += fmt::format("{},{}", cycle.time[i], cycle.speed[i]);
        text += third.empty() ? "\n" : fmt::format(",{}\n", third[i]);
    }
    return text;
}

Cycle cycle_from_text(std::string_view text) {
    Cycle cycle;
    std::vector<std::vector<double>*> columns = {&cycle.time, &cycle.speed};
    if (text.starts_with(shaft_heading)) {
        cycle.kind = CycleKind::shaft;
        columns.push_back(&cycle.torque);
    } else if (text.starts_with(profile_heading)) {
        cycle.kind = CycleKind::shaft;
    } else if (text.starts_with(graded_heading)) {
        columns.push_back(&cycle.grade);
    } else if (!text.starts_with(level_heading)) {
        refuse_stored_cycle(1);
    }
    text.remove_prefix(text.find('\n') + 1);
    for (std::size_t line = 2; !text.empty(); ++line) {
        for (std::vector<double>* column : columns) {
            column->push_back(take_stored_number(text, column == columns.back() ? '\n' : ',', line));
        }
    }
    if (cycle.time.size() < 2 || !std::ranges::is_sorted(cycle.time) || cycle.duration() <= 0) {
        refuse_stored_cycle(0);
    }
    return cycle;
}

}  // namespace fluxfront
