#pragma once

#include "optimizers/store/run_reader.hpp"
#include "reports/page/page.hpp"

namespace fluxfront {

/// What a run's store gives its page.
struct RunData {
    std::vector<EvaluatedDesign> designs;  ///< of the front, thinned; without one, the nearest miss if it is complete
    std::size_t knee = 0;
    PageJson json;
};

RunData run_data(const RunReader& run, bool running);

}  // namespace fluxfront
