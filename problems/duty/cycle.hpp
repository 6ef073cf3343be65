#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/errors.hpp"
#include "core/parameters/parameters.hpp"

namespace fluxfront {

enum class CycleKind {
    vehicle_speed,  ///< a speed trace, which needs a vehicle
    shaft,          ///< the machine's speed, and the load's torque if it is known
    train,          ///< the speed trace of a train on its route
};

/// A duty over time, linear between its rows. It has at least two rows and a positive duration.
struct Cycle {
    CycleKind kind = CycleKind::vehicle_speed;
    std::vector<double> time;           ///< s, rising; a shaft cycle may repeat a time, to make a step
    std::vector<double> speed;          ///< m/s, not negative; or rad/s of the shaft, of either sign
    std::vector<double> grade;          ///< rise over run; empty on the level and for a shaft cycle
    std::vector<double> torque;         ///< N m; empty for a speed trace, or a shaft's speed alone
    std::vector<std::string> notes;     ///< how the file was understood, a line for each column that was read
    std::vector<std::string> warnings;  ///< those of the notes that say what is not read, or is assumed

    double duration() const { return time.back() - time.front(); }
    /// m; zero for a shaft cycle.
    double distance() const;
    double top_speed() const;
};

/// What a file leaves open: the keys `duty.cycle_column`, `duty.cycle_speed_unit` and so on. Empty: not given.
struct CycleHints {
    std::string column;  ///< the heading of the speed column
    std::string speed_unit;
    std::string time_unit;
    std::string torque_unit;
    std::string grade_unit;                                  ///< "%", "deg" or "ratio"
    std::string gaps;                                        ///< "refuse" or "bridge"
    std::string acceleration, deceleration, specific_power;  ///< with which a route over distance is driven
    std::string columns;                                     ///< as ColumnRules takes them
    std::string time_step;
};

CycleHints cycle_hints(const Parameters& duty);

/// Reads a user's file, from its text and its name. Finds the columns by their units and headings. Throws InputError,
/// which names the hint that would settle a doubt.
Cycle cycle_from_table(std::string_view text, const std::string& name, const CycleHints& hints = {});

std::vector<std::string> builtin_cycle_names();

/// Ignores letter case. None for an unknown name.
std::optional<Cycle> builtin_cycle(std::string_view name);

/// CSV in SI, which `cycle_from_text` reads back bit for bit. It is a valid cycle file too.
std::string cycle_to_text(const Cycle& cycle);

/// Reads only what `cycle_to_text` wrote, and throws InputError at anything else.
Cycle cycle_from_text(std::string_view text);

}  // namespace fluxfront
