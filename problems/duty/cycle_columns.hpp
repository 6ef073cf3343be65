#pragma once

#include "problems/duty/cycle.hpp"

namespace fluxfront {

/// A column of a cycle file, and the unit that its numbers are in.
struct CycleColumn {
    const TableColumn* column = nullptr;  ///< null if absent
    std::string unit;
};

struct CycleColumns {
    CycleKind kind = CycleKind::vehicle_speed;
    bool over_distance = false;  ///< so that `time` is the column of distance
    CycleColumn time, speed, torque, grade, stop;
};

/// Throws InputError where the table and the hints leave a doubt, or contradict each other.
CycleColumns find_cycle_columns(const Table& table, const CycleHints& hints);

}  // namespace fluxfront
