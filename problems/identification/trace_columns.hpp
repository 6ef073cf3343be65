#pragma once

#include <optional>

#include "core/tables/named_columns.hpp"

namespace fluxfront {

/// The samples of a trace, in SI.
struct TraceColumns {
    ColumnValues values;  ///< V or N m
    ColumnValues places;  ///< rad, or else s
    bool by_angle = false;
};

/// Finds the columns by their names, or else by their units or an oscilloscope's notes. `time_step` [s] stands in for a
/// column of time. Throws InputError.
TraceColumns trace_columns(TableFile& file, const Table& table, bool of_emf, std::optional<double> time_step);

}  // namespace fluxfront
