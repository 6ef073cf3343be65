#pragma once

#include "core/tables/table_file.hpp"
#include "problems/identification/phase_model.hpp"
#include "problems/identification/trace_fit.hpp"

// The tables of a machine's static tests. These throw InputError.
namespace fluxfront {

enum class StaticTest { one_phase, two_phases, cogging, emf };

struct TraceConditions {
    StaticTest test = StaticTest::emf;
    int periods = 1;  ///< of the trace, in a turn of the rotor
    int orders = 1;
    std::optional<double> current;    ///< A, where the table gives none
    std::optional<double> speed;      ///< rad/s, where the table gives none; only an EMF needs it
    std::optional<double> time_step;  ///< s, in place of a column of time
};

/// The fit's `sines` are as in StaticHarmonics, and its `offset` is in the unit of the table's values. An EMF may start
/// at any angle.
TraceFit fit_test_trace(TableFile& file, const TraceConditions& conditions);

/// Reads a table with a row for each order.
StaticHarmonics harmonics_from_table(TableFile& file);

}  // namespace fluxfront
