#pragma once

#include <optional>
#include <string>

#include "core/tables/table_file.hpp"
#include "problems/duty/cycle.hpp"

namespace fluxfront {

/// A column of a cycle file, and the unit that its numbers are in.
struct CycleColumn {
    const TableColumn* column = nullptr;  ///< null if absent
    std::string unit;
};

/// What the column `time` holds.
enum class CycleAxis { instants, durations, distance };

struct CycleColumns {
    CycleKind kind = CycleKind::vehicle_speed;
    CycleAxis axis = CycleAxis::instants;
    std::optional<double> time_step;  ///< s, in place of `time`
    CycleColumn time, speed, torque, power, grade, stop;
    CycleColumn end_speed;  ///< of periods in which the speed changes
};

/// Throws InputError where the table and the hints leave a doubt, or contradict each other.
CycleColumns find_cycle_columns(TableFile& file, const Table& table, const CycleHints& hints);

/// "duty.cycle_gaps (for `fluxfront cycle`, --gaps)" of "gaps".
std::string cycle_hint_name(const std::string& hint);

}  // namespace fluxfront
