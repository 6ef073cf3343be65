#pragma once

#include <filesystem>
#include <string>

#include "core/input/text_file.hpp"
#include "core/tables/table_file.hpp"

namespace fluxfront {

/// The one table of a text, all of whose columns are read.
inline Table parse_table(std::string_view text, const std::string& name) {
    TableFile file(text, name);
    const Table& table = file.sole_table();
    for (const TableColumn& column : table.columns) {
        file.use(column);
    }
    return table;
}

inline Table read_table(const std::filesystem::path& path) {
    return parse_table(read_text_file(path), path.string());
}

}  // namespace fluxfront
