#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/tables/table.hpp"

namespace fluxfront {

/// A cell such as "12:30", "0:12:30.5", "1:05:00 PM", "2024-05-01T10:00:00Z" or "02-Mar-2020 08:15:10".
struct ClockTime {
    std::string date;      ///< as written; empty if there is none
    double count = 0;      ///< the time, in units of its last field
    bool seconds = false;  ///< that field is surely seconds; otherwise it may be minutes
};

std::optional<ClockTime> clock_time(std::string_view cell);

/// Fills a column from cells that are all clock times or blank, counting from the first. Its unit stays empty where the
/// cells may be hours and minutes as well as minutes and seconds.
void read_clock_column(const Table& table, TableColumn& column, const std::vector<std::string_view>& cells);

}  // namespace fluxfront
