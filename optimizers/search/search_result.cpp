#include "optimizers/search/search_result.hpp"

#include "optimizers/store/run_format.hpp"

namespace fluxfront {

std::string_view stop_reason_name(StopReason reason) {
    return run_format::stop_reasons.at(static_cast<std::size_t>(reason));
}

}  // namespace fluxfront
