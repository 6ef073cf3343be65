#pragma once

#include <optional>
#include <vector>

#include "core/materials/steel_columns.hpp"

namespace fluxfront {

/// H against B or J, in one table.
struct CurveColumns {
    const Table* table = nullptr;
    SteelColumn field, flux;
    std::optional<SteelColumn> listed;  ///< the column of frequencies
    /// SI, from headings, titles or the name of the sheet.
    std::optional<double> frequency, temperature;
};

/// Every curve of a file, by its tables and from left to right. Of B and J, B is taken unless `polarization`. Throws
/// InputError where two columns could be meant.
std::vector<CurveColumns> curves_in(TableFile& file, bool polarization);

/// Marks the columns as read, and gives the rows that hold both. A row with one of the two is a mistake, unless it
/// serves another column. Throws InputError.
std::vector<std::size_t> use_curve(TableFile& file, const CurveColumns& curve);

/// Throws the InputError that two curves hold for the same conditions.
[[noreturn]] void refuse_rival_curves(const TableFile& file, const CurveColumns& one, const CurveColumns& other);

}  // namespace fluxfront
