#pragma once

#include <optional>
#include <vector>

namespace fluxfront {

struct TraceSample {
    double phase = 0;  ///< rad: a period of the trace is 2 pi
    double value = 0;
};

/// A trace after its conditioning: a moving average, no offset, and only the part that is odd about the phase 0.
struct TraceFit {
    std::vector<double> sines;  ///< from the first order on
    double offset = 0;
    // Each is an rms value, over that of the smoothed trace about its offset.
    double even_share = 0;
    double unexplained_share = 0;
    double fundamental_phase = 0;  ///< rad: the fundamental goes as sin(phase + this)
};

/// The steps may be uneven, and the periods need not be whole: the harmonics are fitted by least squares. They pass
/// through the same average as the trace, so it does not weaken them. Absent if the samples cannot tell them apart.
std::optional<TraceFit> fit_trace(std::vector<TraceSample> samples, int orders);

}  // namespace fluxfront
