#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/tables/table_file.hpp"

// What the columns of a magnetic material's table hold, for the readers of curves and losses.

namespace fluxfront {

enum class SteelQuantity { field, flux, frequency, loss, apparent_power };

struct SteelColumn {
    const TableColumn* source = nullptr;
    SteelQuantity quantity = SteelQuantity::field;
    std::string name;        ///< as squashed() gives it, without unit, frequency or temperature
    std::string unit;        ///< empty if only its name tells what it holds
    std::string assumption;  ///< a note for the user, if the file gives no unit
    bool polarization = false;
    /// SI, where its heading states them.
    std::optional<double> frequency, peak, temperature;
};

using SteelColumns = std::vector<SteelColumn>;

/// The columns of a table that hold one of the quantities, recognised by their units, or else by their names and the
/// titles.
SteelColumns steel_columns(const Table& table);

/// Whether a column of the file holds it, or is headed as if it did.
bool holds_quantity(const TableFile& file, SteelQuantity quantity);

/// The columns of one quantity, with or without a unit.
SteelColumns columns_of(const SteelColumns& columns, SteelQuantity quantity);

/// The column of a quantity that goes with `own`: where tables stand side by side, each has one. B is taken before J,
/// unless `polarization`. None if there is none. Throws InputError if two could be meant.
std::optional<SteelColumn> partner_of(TableFile& file, const Table& table, const SteelColumns& columns,
                                      const SteelColumn& own, SteelQuantity quantity, bool polarization = false);

/// The one of several that a rule names, or whose name is the plainest. Throws InputError if that leaves two.
SteelColumn sole_column(TableFile& file, const Table& table, const SteelColumns& rivals);

/// Marks a column as read, and notes what is assumed. Throws InputError unless it has a unit.
void use_column(TableFile& file, const Table& table, const SteelColumn& column);

/// Throws the InputError that no column holds a quantity.
[[noreturn]] void refuse_missing(const TableFile& file, const Table& table, SteelQuantity quantity);

/// The value of a cell, which must hold a number that is not negative. Throws InputError.
double cell_in_si(const Table& table, const SteelColumn& column, std::size_t row);

/// The frequency [Hz] of each row. The column may be blank where the frequency does not change.
std::vector<std::optional<double>> row_frequencies(const Table& table, const SteelColumn& column);

}  // namespace fluxfront
